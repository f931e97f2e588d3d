// Search, loaded when it is first opened. Names are matched first; Lunr ranks the text, and forgives typing slips.
"use strict";

(() => {
  const { element, load, root } = window.manwright;
  const SHOWN = 30;
  // Indexing a large manual takes Lunr seconds, so each query indexes only the entries that hold all its words.
  const RANKED = 120;
  const KINDS = {
    command: { label: "manual page", weight: 9 },
    key: { label: "config key", weight: 8, typed: true },
    variable: { label: "environment", weight: 8, typed: true },
    option: { label: "option", weight: 7, typed: true },
    page: { label: "", weight: 6 },
    term: { label: "glossary", weight: 5 },
    section: { label: "", weight: 4 },
    question: { label: "question", weight: 3 },
    item: { label: "", weight: 1 },
  };

  const entries = [];
  window.manwright.addToSearch = (part) => {
    for (const [kind, names, anchors, title, where, url, text] of part) {
      const lower = names.map((name) => name.toLowerCase());
      const heading = title.toLowerCase();
      const haystack = `${heading} ${where} ${text}`.toLowerCase();
      entries.push({ kind, names, anchors, lower, title, heading, where, url, text, haystack });
    }
  };

  const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const stemOf = (word) => lunr.stemmer(new lunr.Token(word)).toString();

  // What a word and its other forms begin with.
  function trunkOf(word) {
    const stem = stemOf(word);
    return word.startsWith(stem) ? stem : stem.slice(0, -1);
  }

  // A query for "branch.main.remote" means "branch.<name>.remote".
  function fillsPlaceholder(name, query) {
    const [, before, after] = name.match(/^([^<*]+)(?:<[^>]*>|\*)([^<*]*)$/) ?? [];
    return before && query.length > before.length + after.length && query.startsWith(before) && query.endsWith(after);
  }

  // From 0 for no match to 100 for the very name.
  function nameScore(entry, typed) {
    const command = entry.kind === "command";
    const query = command || entry.kind === "option" ? typed.toLowerCase().replaceAll(" ", "-") : typed.toLowerCase();
    const prose = !KINDS[entry.kind].typed && !command;
    let best = 0;
    entry.lower.forEach((name, at) => {
      const place = name.indexOf(query);
      const ending = place > 0 && name.endsWith(query) ? name.slice(0, -query.length) : "";
      let score = 0;
      if (name === query) score = (prose ? 80 : 98) + (entry.names[at] === typed ? 2 : 0);
      else if (command && /^[^-]+-$/.test(ending)) score = 94;
      else if (command && ending.endsWith("-")) score = 72;
      else if (!prose && /^(--?|[$@%]|.*\.)$/.test(ending)) score = 70;
      else if (entry.kind === "key" && fillsPlaceholder(name, query)) score = 60;
      else if (place >= 0 && query.length > 1 && !/[a-z0-9]/.test(name[place - 1] ?? "")) score = command ? 45 : place ? 30 : 40;
      else if (place >= 0 && query.length > 2 && !prose) score = 20;
      // Of two partial matches, the shorter name is nearer.
      best = Math.max(best, score && score + KINDS[entry.kind].weight - (score < 60 ? Math.min(name.length, 40) / 8 : 0));
    });
    return best;
  }

  // "commit --amend" and "git commit amend": the last word is a name, and the others say on which page.
  function scopedScore(entry, words) {
    const where = wordsOf(entry.where);
    const score = words.length > 1 ? nameScore(entry, words.at(-1)) : 0;
    const scope = score >= 70 ? wordsOf(words.slice(0, -1).join(" ")) : [];
    return scope.length && scope.every((word) => where.includes(word)) ? 85 + score / 100 - where.length / 10 : 0;
  }

  function byName(query) {
    const words = query.split(" ");
    const plain = query.startsWith("-") && words.length === 1 ? query.split("=")[0] : query.replace(/\(\d\w*\)$/, "");
    const whole = entries.map((entry) => nameScore(entry, plain || query));
    const settled = whole.some((score) => score >= 100);
    return entries
      .map((entry, at) => ({ entry, score: Math.max(whole[at], settled ? 0 : scopedScore(entry, words)) }))
      .filter(({ score }) => score > 0)
      .sort((one, other) => other.score - one.score || one.entry.where.length - other.entry.where.length);
  }

  function byText(query) {
    const all = wordsOf(query);
    const telling = all.filter((word) => lunr.stopWordFilter(new lunr.Token(word)));
    const words = telling.length ? telling : all;
    const trunks = words.map(trunkOf);
    const phrase = query.toLowerCase();
    const promise = (entry) =>
      (entry.haystack.includes(phrase) ? 2 : 0) + trunks.filter((trunk) => entry.heading.includes(trunk)).length;
    // A name such as "--no-edit" is looked for whole, if it occurs at all.
    const whole = all.length > 1 && !phrase.includes(" ") && entries.some(({ haystack }) => haystack.includes(phrase));
    const needles = whole ? [phrase] : trunks;
    const candidates = entries
      .filter((entry) => needles.length && needles.every((needle) => entry.haystack.includes(needle)))
      .map((entry) => ({ entry, promise: promise(entry) }))
      .sort((one, other) => other.promise - one.promise)
      .slice(0, RANKED);
    const builder = new lunr.Builder();
    builder.field("title", { boost: 6 });
    builder.field("text");
    builder.pipeline.add(lunr.stemmer);
    // The other words count only towards an entry's length, so one token stands for them all.
    const tokens = (text) => wordsOf(text).map((word) => (trunks.some((trunk) => word.startsWith(trunk)) ? word : "_"));
    candidates.forEach(({ entry, promise }, id) =>
      builder.add({ id, title: tokens(entry.title), text: tokens(`${entry.where} ${entry.text}`) }, { boost: 1 + promise / 2 }));
    const ranked = builder.build().query((clauses) => {
      words.forEach((word) => {
        clauses.term(stemOf(word), { boost: 4 });
        clauses.term(word + "*");
      });
    });
    return ranked.map(({ ref }) => candidates[ref].entry);
  }

  let vocabulary;
  function corrected(query) {
    vocabulary ??= lunr.TokenSet.fromArray([...new Set(entries.flatMap(({ heading }) => wordsOf(heading)))].sort());
    return query.replace(/[\p{L}\p{N}]{4,30}/gu, (word) => {
      const lower = word.toLowerCase();
      const known = entries.some(({ haystack }) => haystack.includes(lower));
      return known ? word : (vocabulary.intersect(lunr.TokenSet.fromFuzzyString(lower, 1)).toArray()[0] ?? word);
    });
  }

  function find(query) {
    const named = byName(query);
    const sure = named.filter(({ score }) => score >= 60).map(({ entry }) => entry);
    const partial = named.slice(sure.length).map(({ entry }) => entry);
    const text = sure.length < SHOWN ? byText(query) : [];
    // A fragment that many pages include is listed once, unless it is the option that was asked for.
    const seen = new Set();
    const isNew = (entry) => !seen.has(entry.title + entry.text) && seen.add(entry.title + entry.text);
    const first = sure.filter((entry) => isNew(entry) || entry.kind === "option");
    return [...first, ...[...partial.slice(0, 8), ...text, ...partial].filter(isNew)].slice(0, SHOWN);
  }

  function excerpt(entry, query) {
    const trunks = wordsOf(query).filter((word) => word.length > 2).map(trunkOf);
    const lower = entry.text.toLowerCase();
    const named = trunks.every((trunk) => entry.heading.includes(trunk));
    const hit = named ? 0 : ([query.toLowerCase(), ...trunks].map((text) => lower.indexOf(text)).find((at) => at >= 0) ?? 0);
    const start = hit < 30 ? 0 : entry.text.lastIndexOf(" ", hit - 20) + 1;
    const text = (start ? "… " : "") + entry.text.slice(start, start + 160);
    const isHit = (word) => trunks.some((trunk) => word.toLowerCase().startsWith(trunk));
    return text.split(/([\p{L}\p{N}]+)/u).map((word) => (isHit(word) ? element("mark", {}, word) : word));
  }

  // An entry with several names opens at the one that was asked for.
  function urlOf(entry, query) {
    const word = query.split(" ").at(-1);
    const exact = entry.names.indexOf(word);
    const at = exact >= 0 ? exact : entry.lower.findIndex((name) => name.endsWith(word.toLowerCase()));
    return root + entry.url + (entry.anchors.length ? "#" + entry.anchors[Math.max(at, 0)] : "");
  }

  function option(entry, at, query) {
    const { label, typed } = KINDS[entry.kind];
    return element(
      "a",
      { href: urlOf(entry, query), role: "option", id: "mw-result-" + at, tabindex: -1 },
      element("b", { class: typed ? "typed" : "" }, entry.title),
      element("small", {}, [label, entry.where].filter(Boolean).join(" · ")),
      element("span", {}, ...excerpt(entry, query)),
    );
  }

  const input = element("input", {
    role: "combobox", "aria-label": "Search the manual", "aria-controls": "mw-results", "aria-expanded": false,
    placeholder: "Search the manual", maxlength: 200, autocomplete: "off", autocapitalize: "off", spellcheck: false,
  });
  const results = element("div", { role: "listbox", id: "mw-results", "aria-label": "Results" });
  const status = element("p", { role: "status" }, "Loading…");
  const form = element("form", { method: "dialog", role: "search" }, input, element("button", {}, "Close"));
  const dialog = element("dialog", { class: "search", "aria-label": "Search" }, form, results, status);
  document.body.append(dialog);

  let selected = 0;
  function select(at) {
    selected = at;
    [...results.children].forEach((child, place) => child.setAttribute("aria-selected", place === at));
    input.setAttribute("aria-activedescendant", results.children[at]?.id ?? "");
    results.children[at]?.scrollIntoView({ block: "nearest" });
  }

  function show() {
    const typed = input.value.trim().replace(/\s+/g, " ");
    let query = typed;
    let found = query ? find(query) : [];
    if (query && !found.length) {
      query = corrected(typed);
      found = find(query);
    }
    results.replaceChildren(...found.map((entry, at) => option(entry, at, query)));
    input.setAttribute("aria-expanded", found.length > 0);
    select(0);
    if (!typed) status.textContent = "Find a command, an option, a config key or any words.";
    else if (!found.length) status.textContent = `Nothing matches “${typed}”.`;
    else status.textContent = `Results for “${query}”. ↑ ↓ choose, Enter opens.`;
  }

  const parts = Array.from({ length: document.documentElement.dataset.searchParts }, (_, part) => `search/${part}.js`);
  const ready = Promise.all(["lib/lunr.js", ...parts].map((path) => load("static/" + path))).then(() => {
    // The parts arrive in any order, and ties must not depend on it.
    const pageOf = (entry) => entry.url.split("#")[0];
    entries.sort((one, other) => (pageOf(one) > pageOf(other)) - (pageOf(one) < pageOf(other)));
  });
  const whenReady = (action) => ready.then(action, () => (status.textContent = "The search data could not be loaded."));

  input.addEventListener("input", () => whenReady(show));
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = results.children.length;
    if (step && count) select((selected + step + count) % count);
    else if (event.key === "Enter" && !event.isComposing) whenReady(() => results.children[selected]?.click());
    else return;
    event.preventDefault();
  });
  results.addEventListener("pointermove", (event) => {
    const at = [...results.children].indexOf(event.target.closest("a"));
    if (at >= 0 && at !== selected) select(at);
  });
  dialog.addEventListener("click", (event) => (event.target === dialog || event.target.closest("a")) && dialog.close());

  window.manwright.openSearch = (query) => {
    if (!dialog.open) dialog.showModal();
    input.value = query ?? input.value;
    input.select();
    whenReady(show);
  };
})();
