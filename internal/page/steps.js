
// A comparison steps from change to change, in whichever view is showing.
for (const stepper of document.querySelectorAll(".stepper")) {
  const pagesView = document.getElementById("pages");
  const counter = stepper.querySelector("output");
  // Each step is the elements that show one change.
  let steps = [];
  let current = -1;

  const stepsOnPages = () => {
    const byStep = new Map();
    for (const spread of document.querySelectorAll(".spread")) {
      const marks = [...spread.querySelectorAll("[data-step]")].sort((a, b) => a.dataset.step - b.dataset.step);
      for (const mark of marks) byStep.set(mark.dataset.step, [...(byStep.get(mark.dataset.step) ?? []), mark]);
    }
    return [...byStep.values()];
  };
  const stepsInText = () => [...document.querySelectorAll(".text-view [id][tabindex]")].map((passage) => [passage]);
  const anchorOf = (step) => "#" + (step[0].id || step[0].dataset.anchor);
  const stepAt = (anchor) => steps.findIndex((step) => anchorOf(step) === anchor);

  const select = (index) => {
    for (const element of document.querySelectorAll(".redline .current")) element.classList.remove("current");
    current = index;
    const step = steps[index];
    for (const element of step ?? []) element.classList.add("current");
    counter.textContent = step ? `${index + 1} of ${steps.length}` : `${steps.length} marked`;
    for (const link of document.querySelectorAll(".changes a")) {
      link.ariaCurrent = step && link.hash === anchorOf(step) ? "true" : null;
    }
  };
  const go = (index) => {
    if (!steps[index]) return;
    select(index);
    const list = document.querySelector(".changes");
    const listed = list.querySelector("[aria-current]");
    if (listed) list.scrollTop += listed.getBoundingClientRect().top - list.getBoundingClientRect().top - list.clientHeight / 3;
    steps[index].at(-1).scrollIntoView({ block: "center" });
  };
  const gather = () => {
    const anchor = steps[current] && anchorOf(steps[current]);
    steps = pagesView?.checked ? stepsOnPages() : stepsInText();
    stepper.hidden = steps.length === 0;
    select(-1);
    go(stepAt(anchor));
  };
  const move = (by) => go(current < 0 && by < 0 ? steps.length - 1 : (current + by + steps.length) % steps.length);

  for (const button of stepper.querySelectorAll("button")) button.addEventListener("click", () => move(+button.value));
  for (const view of document.getElementsByName("view")) view.addEventListener("change", gather);
  addEventListener("keydown", (event) => {
    const by = { n: 1, j: 1, p: -1, k: -1 }[event.key];
    const typing = event.target.matches("input[type=search], select");
    const shortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (by && !typing && !shortcut) move(by);
  });
  document.querySelector(".spreads")?.addEventListener("click", (event) => {
    const mark = event.target.closest("[data-step]");
    if (mark) select(steps.findIndex((step) => step.includes(mark)));
  });
  document.querySelector(".changes").addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link) return;
    // A change with no mark in this view is shown in the other.
    if (stepAt(link.hash) < 0 && pagesView) (pagesView.checked ? document.getElementById("side-by-side") : pagesView).click();
    const index = stepAt(link.hash);
    if (index < 0) return;
    event.preventDefault();
    select(index);
    steps[index].at(-1).scrollIntoView({ block: "center" });
  });
  gather();
}
