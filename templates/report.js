"use strict";

const form = document.getElementById("filters");
const [search, byClass, byLabel, byStatus] = ["search", "class", "label", "status"].map((id) =>
  document.getElementById(id),
);
const overview = document.getElementById("overview");
const cards = [...document.querySelectorAll(".card")];
const texts = cards.map((card) => card.textContent.toLowerCase());

function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  const admits = (select, values) => select.value === "" || values.includes(select.value);
  cards.forEach((card, index) => {
    card.hidden = !(
      admits(byClass, card.dataset.classes.split(" ")) &&
      admits(byLabel, [card.dataset.label]) &&
      admits(byStatus, [card.dataset.status]) &&
      words.every((word) => texts[index].includes(word))
    );
  });
  for (const part of document.querySelectorAll("[data-class]")) {
    part.hidden = !admits(byClass, [part.dataset.class]);
  }
  // A long overview would keep the matches off the screen.
  overview.open = byClass.value !== "" || [search, byLabel, byStatus].every((it) => it.value === "");
  const shown = cards.filter((card) => !card.hidden).length;
  document.getElementById("shown").value = `${shown} of ${cards.length}`;
}

function clear() {
  for (const control of [search, byClass, byLabel, byStatus]) control.value = "";
  filter();
}

function step(direction) {
  const visible = cards.filter((card) => !card.hidden);
  const current = visible.indexOf(document.activeElement.closest(".card"));
  const next = visible[current < 0 ? 0 : current + direction];
  next?.focus({ preventScroll: true });
  next?.scrollIntoView();
}

form.addEventListener("input", filter);
form.addEventListener("reset", clear);
form.addEventListener("submit", (event) => event.preventDefault());

overview.addEventListener("click", (event) => {
  const name = event.target.closest("button")?.closest("tr").dataset.class;
  if (name === undefined) return;
  byClass.value = byClass.value === name ? "" : name;
  filter();
});

document.getElementById("theme").addEventListener("click", () => {
  const style = document.documentElement.style;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const actions = document.activeElement.matches("input, select")
    ? { Escape: clear, ...(document.activeElement === search && { Enter: () => step(1) }) }
    : { Escape: clear, "/": () => search.focus(), j: () => step(1), k: () => step(-1) };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
});

filter();
