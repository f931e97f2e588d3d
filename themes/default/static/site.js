// What the pages gain from scripts. They read well without any of it.
"use strict";

(() => {
  const html = document.documentElement;
  const THEME = "manwright-theme";
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];

  // Strings become text nodes, never markup.
  function element(name, attributes = {}, ...children) {
    const made = document.createElement(name);
    Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
    made.append(...children);
    return made;
  }

  // A script element works from a disk too, where fetch does not.
  function load(path) {
    return new Promise((resolve, reject) => {
      const script = element("script", { src: html.dataset.root + path });
      script.onload = resolve;
      script.onerror = reject;
      document.head.append(script);
    });
  }

  const manwright = (window.manwright = { element, load, root: html.dataset.root });

  function remembered(theme) {
    try {
      return theme ? localStorage.setItem(THEME, theme) : localStorage.getItem(THEME);
    } catch {
      return null; // The browser allows no storage.
    }
  }

  function themeSwitch() {
    document.querySelector(".theme-button")?.addEventListener("click", () => {
      const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      html.dataset.theme = (html.dataset.theme ?? system) === "dark" ? "light" : "dark";
      remembered(html.dataset.theme);
    });
  }

  function reveal(link, box) {
    const offset = link.getBoundingClientRect().top - box.getBoundingClientRect().top;
    if (offset < 0 || offset > box.clientHeight - 2 * link.offsetHeight) {
      box.scrollTop += offset - box.clientHeight / 2;
    }
  }

  function menu() {
    const button = document.querySelector(".menu-button");
    const sidebar = document.querySelector(".sidebar");
    if (!button || !sidebar) return;
    const show = (open) => {
      html.classList.toggle("menu-open", open);
      button.setAttribute("aria-expanded", open);
      all("[aria-current]", sidebar).forEach((link) => reveal(link, sidebar));
    };
    show(false);
    button.addEventListener("click", (event) => {
      event.preventDefault();
      show(!html.classList.contains("menu-open"));
    });
    sidebar.addEventListener("click", (event) => event.target.closest("a") && show(false));
    addEventListener("keydown", (event) => event.key === "Escape" && show(false));
    matchMedia("(max-width: 56rem)").addEventListener("change", () => show(false));
  }

  function versions() {
    const switcher = document.querySelector(".versions");
    switcher?.addEventListener("toggle", () => {
      all("a:not(.absent)", switcher).forEach((link) => (link.hash = location.hash));
    });
    addEventListener("click", (event) => switcher?.contains(event.target) || switcher?.removeAttribute("open"));
  }

  function contents() {
    const box = document.querySelector(".contents details");
    if (!box) return;
    const wide = matchMedia("(min-width: 78rem)");
    const fit = () => (box.open = wide.matches);
    fit();
    wide.addEventListener("change", fit);
    const places = all("a", box)
      .map((link) => ({ link, heading: document.getElementById(decodeURIComponent(link.hash.slice(1))) }))
      .filter((place) => place.heading);
    const follow = () => {
      const line = parseFloat(getComputedStyle(html).scrollPaddingTop) + 24;
      const shown = places.filter(({ heading }) => heading.offsetParent);
      const current = shown.findLast(({ heading }) => heading.getBoundingClientRect().top < line) ?? shown[0];
      box.querySelector("[aria-current]")?.removeAttribute("aria-current");
      if (current && wide.matches) {
        current.link.setAttribute("aria-current", "location");
        reveal(current.link, box);
      }
    };
    addEventListener("scroll", follow, { passive: true });
    follow();
  }

  // Config keys ignore case, so their anchors do too.
  function forgivingAnchors() {
    const wanted = location.hash.slice(1);
    if (wanted.startsWith("config-") && !document.getElementById(wanted)) {
      const found = all("[id^='config-']").find(({ id }) => id.toLowerCase() === wanted.toLowerCase());
      if (found) location.replace("#" + found.id);
    }
  }

  function highlight() {
    // Grammars name their tokens "title" or "callout", as the theme does other things.
    window.Prism?.hooks?.add("wrap", (token) => (token.classes = token.classes.map((name) => "code-" + name)));
    window.Prism?.highlightAll?.();
  }

  // Of a session, only the commands.
  function copyable(listing) {
    const copy = listing.cloneNode(true);
    all(".callout", copy).forEach((mark) => mark.remove());
    const lines = listing.matches(".session") ? all(":scope > kbd", copy).map((line) => line.textContent) : [copy.textContent];
    return lines.join("\n").replace(/ +$/gm, "");
  }

  function copyButtons() {
    for (const listing of navigator.clipboard ? all(".listing > pre") : []) {
      const button = element("button", { type: "button", class: "copy", "aria-live": "polite" }, "Copy");
      button.addEventListener("click", async () => {
        button.textContent = await navigator.clipboard.writeText(copyable(listing)).then(() => "Copied", () => "Not copied");
        setTimeout(() => (button.textContent = "Copy"), 1500);
      });
      listing.before(button);
    }
  }

  // What scrolls sideways must be within reach of the keyboard.
  function scrollers() {
    const observer = new ResizeObserver((changes) => {
      const wide = changes.map(({ target }) => target).filter((box) => box.scrollWidth > box.clientWidth);
      wide.forEach((box) => (box.tabIndex = 0));
    });
    all("pre, .table").forEach((box) => observer.observe(box));
  }

  function glossaryTips() {
    const tip = element("div", { class: "tooltip", role: "tooltip", id: "mw-tooltip" });
    let leaving;
    const hideSoon = () => (leaving = setTimeout(() => tip.remove(), 150));
    for (const link of all("a.term[title]")) {
      const definition = link.title;
      link.removeAttribute("title");
      link.setAttribute("aria-description", definition);
      link.onmouseenter = link.onfocus = () => {
        clearTimeout(leaving);
        tip.textContent = definition;
        tip.style.left = 0;
        document.body.append(tip);
        const place = link.getBoundingClientRect();
        const below = place.bottom + tip.offsetHeight + 12 < innerHeight;
        tip.style.left = Math.max(8, Math.min(place.left, html.clientWidth - tip.offsetWidth - 8)) + "px";
        tip.style.top = scrollY + (below ? place.bottom + 6 : place.top - tip.offsetHeight - 6) + "px";
      };
      link.onmouseleave = link.onblur = hideSoon;
    }
    tip.onmouseenter = () => clearTimeout(leaving);
    tip.onmouseleave = hideSoon;
    addEventListener("keydown", (event) => event.key === "Escape" && tip.remove());
  }

  function filter() {
    const input = document.querySelector(".filter input");
    const rows = all("[data-name]");
    input?.addEventListener("input", () => {
      const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
      const matches = (text) => words.every((word) => text.toLowerCase().includes(word));
      // Descriptions count only where no name fits.
      const byName = rows.some((row) => matches(row.dataset.name));
      rows.forEach((row) => (row.hidden = !matches(byName ? row.dataset.name : row.textContent)));
      for (const group of all("[data-group]")) {
        group.hidden = !group.querySelector("[data-name]:not([hidden])");
        const link = all(".contents a").find(({ hash }) => decodeURIComponent(hash) === "#" + group.firstElementChild.id);
        if (link) link.hidden = group.hidden;
      }
      const count = rows.filter((row) => !row.hidden).length;
      input.nextElementSibling.textContent = words.length ? `${count} of ${rows.length}` : "";
      scrollTo(0, 0);
    });
  }

  function search() {
    let loading;
    const open = async (query) => {
      await (loading ??= load("static/search.js"));
      manwright.openSearch(query);
    };
    document.querySelector(".search-button")?.addEventListener("click", () => open());
    addEventListener("keydown", (event) => {
      const command = event.ctrlKey || event.metaKey;
      if (command ? event.key === "k" : event.key === "/" && !event.target.closest("input, textarea")) {
        event.preventDefault();
        open();
      }
    });
    const query = new URLSearchParams(location.search).get("q");
    if (query) open(query);
  }

  // These two come before the first paint.
  html.classList.add("scripted");
  if (remembered()) html.dataset.theme = remembered();

  addEventListener("hashchange", forgivingAnchors);
  addEventListener("DOMContentLoaded", () => {
    [highlight, themeSwitch, menu, versions, contents, forgivingAnchors, copyButtons, scrollers, glossaryTips, filter, search]
      .forEach((feature) => feature());
  });
})();
