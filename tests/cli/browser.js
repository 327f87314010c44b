// Appended to a report. Uses the page as a reader would, and leaves what it saw in the document.
{
  const visible = () =>
    [...document.querySelectorAll(".card")].filter((card) => card.checkVisibility()).map(nameOf);
  const nameOf = (card) => card.querySelector("h3 code").textContent;
  const enter = (id, value) => {
    const control = document.getElementById(id);
    control.value = value;
    control.dispatchEvent(new Event("input", { bubbles: true }));
    return visible();
  };
  const press = (key) =>
    document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const background = () => getComputedStyle(document.body).backgroundColor;

  const seen = { all: visible() };
  seen.searched = enter("search", "GO_LAST tray");
  press("Escape");
  seen.unsound = enter("label", "unsound");
  document.querySelector("[type=reset]").click();
  seen.waived = enter("status", "waived");
  press("Escape");
  document.querySelector("[data-class=DEEP_TRAY] button").click();
  seen.inherited = visible();
  ["j", "j", "j", "k"].forEach(press);
  seen.focused = nameOf(document.activeElement);
  press("Escape");
  seen.cleared = visible();
  press("/");
  seen.typing_in = document.activeElement.id;

  const before = background();
  document.getElementById("theme").click();
  seen.theme_changed = background() !== before;
  seen.cursors = [...new Set([...document.querySelectorAll(".cursor")].map((it) => it.textContent))];
  seen.source = [...document.querySelectorAll(".card pre")].find((pre) => pre.textContent.includes("stretch")).textContent;
  seen.injected = document.querySelectorAll("main img, main script").length;
  seen.title = document.title;
  document.documentElement.dataset.seen = encodeURIComponent(JSON.stringify(seen));
}
