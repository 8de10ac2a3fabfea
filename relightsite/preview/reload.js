// Added to pages by the preview only: reloads after a build, and shows a failed build's problems.

const shownBuild = new URL(import.meta.url).searchParams.get("build");

const panel = document.createElement("pre");
panel.setAttribute("role", "alert");
panel.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; margin: 0; padding: 1.5rem;
  max-height: 60vh; overflow: auto; white-space: pre-wrap; font: 15px/1.6 ui-monospace, monospace;
  color: #fff; background: #5c1712; border-top: 3px solid #ff8a7a;`;

async function check() {
  /** @type {{build: string, problems: string[]}} */
  const { build, problems } = await (await fetch("/_preview/status", { cache: "no-store" })).json();
  if (problems.length) {
    const text = ["The site could not be rebuilt.", ...problems].join("\n\n");
    if (panel.textContent !== text) panel.textContent = text;
    if (!panel.isConnected) document.body.append(panel);
  } else if (build && build !== shownBuild) {
    location.reload();
  }
}

setInterval(() => {
  // A failure means that the preview has been stopped; it may be started again.
  if (!document.hidden) check().catch(() => {});
}, 600);
