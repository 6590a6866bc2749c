// Everything on the page can be read without this script. It adds filters, and opens what is linked to or printed.
for (const scope of document.querySelectorAll("[data-filtered]")) {
  const filters = [...scope.querySelectorAll("[data-filter]")];
  const items = [...scope.querySelectorAll("[data-item]")];
  const passes = (item, filter) => {
    const wanted = filter.value.trim().toLowerCase();
    if (filter.dataset.filter !== "text") return !wanted || item.dataset[filter.dataset.filter].toLowerCase() === wanted;
    const text = item.textContent.toLowerCase();
    return wanted.split(/\s+/).every((word) => text.includes(word));
  };
  scope.addEventListener("input", () => {
    for (const item of items) item.hidden = !filters.every((filter) => passes(item, filter));
    const shown = items.filter((item) => !item.hidden).length;
    scope.querySelector("output").textContent = shown === items.length ? "" : `${shown} of ${items.length} shown`;
  });
}

function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  for (let outer = target; outer; outer = outer.parentElement) {
    outer.hidden = false;
    if (outer.tagName === "DETAILS") outer.open = true;
  }
  target.scrollIntoView({ block: "center" });
  target.focus({ preventScroll: true });
}
addEventListener("hashchange", reveal);
reveal();

addEventListener("beforeprint", () => {
  for (const panel of document.querySelectorAll("details.panel, details.filing")) panel.open = true;
});

// On the local page, one file dropped on a zone goes to that zone. Of two, the later saved is the filing.
for (const form of document.querySelectorAll("[data-drop]")) {
  const put = (input, file) => {
    const list = new DataTransfer();
    list.items.add(file);
    input.files = list.files;
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const [newer, older] = [...event.dataTransfer.files].sort((a, b) => b.lastModified - a.lastModified);
    const zone = !older && event.target.closest(".zone");
    if (newer) put(zone ? zone.querySelector("input") : form.elements.filing, newer);
    if (older) put(form.elements.previous, older);
  });
}
