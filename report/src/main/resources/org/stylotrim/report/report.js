"use strict";
// Only the later rows of long tables need the scripts. Whatever they add goes in as text, never as markup.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const number = (value) => value.toLocaleString("en");

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

function makeCopyable(box) {
  const text = box.firstElementChild;
  const button = element("button", { type: "button", textContent: "Copy" });
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(text);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
  box.append(button);
}

function setUpColouring() {
  const views = all(".view");
  all(".switch").forEach((choice) => {
    choice.hidden = false;
    choice.addEventListener("change", ({ target }) => {
      views.forEach((view) => (view.hidden = view.dataset.by !== target.value));
    });
  });
  views.forEach((view) => {
    const keys = all(".legend button", view);
    keys.forEach((key) =>
      key.addEventListener("click", () => {
        const on = key.getAttribute("aria-pressed") !== "true";
        keys.forEach((other) => other.setAttribute("aria-pressed", on && other === key));
        all("path[data-group]", view).forEach((path) =>
          path.classList.toggle("dimmed", on && path.dataset.group !== key.dataset.group),
        );
      }),
    );
  });
}

/** Names the row and the column of a heat map under the pointer. */
function makePointable(matrix) {
  const figure = matrix.closest("figure");
  const names = all("ol li", figure).map((item) => item.textContent);
  const { left, top, cell } = matrix.dataset;
  const point = ({ clientX, clientY, currentTarget }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM().inverse());
    const [row, column] = [y - top, x - left].map((offset) => names[Math.floor(offset / cell)]);
    const [first, second] = [row, column].map((textContent) => element("bdi", { textContent }));
    figure.querySelector(".pair").replaceChildren(...(row && column ? [first, " and ", second] : []));
  };
  for (const type of ["pointermove", "pointerdown"]) matrix.querySelector("svg").addEventListener(type, point);
}

document.body.classList.add("live");
all(".copyable").forEach(makeCopyable);
all(".matrix").forEach(makePointable);
setUpColouring();

// Paper cannot be unfolded. Folded cards are left, since they print their first words.
addEventListener("beforeprint", () => all("#inputs details").forEach((part) => (part.open = true)));
