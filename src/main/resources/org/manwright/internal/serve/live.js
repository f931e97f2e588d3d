// Added to each page of the preview. It reloads the page when a build changes the site, and shows the diagnostics.
(() => {
  "use strict";
  const site = document.currentScript.dataset.site;
  const host = document.createElement("div");
  host.id = "manwright-diagnostics";
  host.attachShadow({ mode: "open" }).innerHTML = `
    <style>
      aside { position: fixed; z-index: 2147483647; right: 1rem; bottom: 1rem; max-width: min(60rem, 100vw - 2rem);
        box-sizing: border-box; color: #f2f3f5; background: #22262c; border-left: 4px solid #e8b339; border-radius: 6px;
        box-shadow: 0 4px 24px #0006; font: 14px/1.45 system-ui, sans-serif; }
      aside.failed { border-color: #ff6b6b; }
      summary { padding: .5rem .9rem; cursor: pointer; font-weight: 600; }
      pre { margin: 0; padding: 0 .9rem .8rem; max-height: 45vh; overflow: auto; white-space: pre-wrap;
        overflow-wrap: anywhere; font: 13px/1.5 ui-monospace, monospace; }
      @media print { aside { display: none; } }
    </style>
    <aside aria-label="Diagnostics" hidden><details><summary></summary><pre tabindex="0"></pre></details></aside>`;
  document.body.append(host);
  const part = (name) => host.shadowRoot.querySelector(name);

  function show(report) {
    part("aside").hidden = !report.faults;
    part("aside").className = report.failed ? "failed" : "";
    part("summary").textContent = report.failed ? "The build has errors" : "The build has warnings";
    part("pre").textContent = report.faults;
    part("details").open = report.failed;
  }

  // A browser allows a host few connections, so a hidden tab gives up its own.
  async function follow() {
    const stop = new AbortController();
    document.addEventListener("visibilitychange", () => stop.abort(), { once: true });
    for (let seen = "none"; !document.hidden && !stop.signal.aborted; ) {
      try {
        const response = await fetch(`/.manwright/status?${seen}`, { signal: stop.signal });
        const report = await response.json();
        if (report.site !== site) {
          location.reload();
          return;
        }
        if (report.build !== seen) show(report);
        seen = report.build;
      } catch {
        // The server may be restarting.
        await new Promise((resolve) => setTimeout(resolve, 1000));
      }
    }
  }

  document.addEventListener("visibilitychange", follow);
  follow();
})();
