"use strict";
const byId = (id) => document.getElementById(id);
const steps = [...document.querySelectorAll("section")];
const lines = [...document.querySelectorAll("#code li")];
const switches = [...document.querySelectorAll("#switches [name]")];
// The layers that the reader has switched. The others are as each step has them.
const choices = new Map();
let current = 0;

function showLayers() {
  for (const button of switches) {
    const parts = [...steps[current].querySelectorAll(`[data-layer="${button.name}"]`)];
    const isOn = parts.length > 0 && (choices.get(button.name) ?? "usual" in parts[0].dataset);
    for (const part of parts) part.classList.toggle("off", !isOn);
    button.disabled = parts.length === 0;
    button.setAttribute("aria-pressed", isOn);
  }
  byId("reset").hidden = choices.size === 0;
}

function show(index) {
  steps[current].classList.remove("current");
  current = Math.max(0, Math.min(steps.length - 1, index));
  steps[current].classList.add("current");
  lines.forEach((line, number) => {
    if (number === Number(steps[current].dataset.line)) line.setAttribute("aria-current", "step");
    else line.removeAttribute("aria-current");
  });
  byId("previous").disabled = current === 0;
  byId("next").disabled = current === steps.length - 1;
  byId("place").value = current + 1;
  byId("count").value = `${current + 1} / ${steps.length}`;
  showLayers();
}

function go(index) {
  show(index);
  history.replaceState(null, "", `#${current + 1}`);
}

function followAddress() {
  show((parseInt(location.hash.slice(1), 10) || 1) - 1);
}

for (const button of switches) {
  button.addEventListener("click", () => {
    choices.set(button.name, button.getAttribute("aria-pressed") !== "true");
    showLayers();
  });
}
byId("reset").addEventListener("click", () => {
  choices.clear();
  showLayers();
});
byId("previous").addEventListener("click", () => go(current - 1));
byId("next").addEventListener("click", () => go(current + 1));
byId("place").addEventListener("input", () => go(byId("place").valueAsNumber - 1));
addEventListener("hashchange", followAddress);
addEventListener("keydown", (event) => {
  // A presenter's clicker sends Page Up and Page Down.
  const target = {
    ArrowLeft: current - 1,
    PageUp: current - 1,
    ArrowRight: current + 1,
    PageDown: current + 1,
    Home: 0,
    End: steps.length - 1,
  }[event.key];
  if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  go(target);
});

document.body.classList.add("stepping");
followAddress();
