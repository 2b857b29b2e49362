"use strict";
// A click on a column's title sorts its table by that column. Empty cells stay last.
const number = (text) => Number(text.replace("inf", "Infinity"));
const names = new Intl.Collator(undefined, { numeric: true });
for (const button of document.querySelectorAll("th button")) {
  button.addEventListener("click", () => {
    const title = button.parentElement;
    const body = title.closest("table").tBodies[0];
    const sign = title.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const compare = title.className === "r" ? (a, b) => number(a) - number(b) || 0 : names.compare;
    const lines = Array.from(body.rows, (row) => ({ row, text: row.cells[title.cellIndex].textContent }));
    lines.sort((a, b) => (a.text && b.text ? sign * compare(a.text, b.text) : !a.text - !b.text));
    body.replaceChildren(...lines.map((line) => line.row));
    for (const other of title.parentElement.cells) {
      other.removeAttribute("aria-sort");
    }
    title.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  });
}
