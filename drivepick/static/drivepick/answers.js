// Keeps a form's figures, and the result beside them, from being taken for what they are not.

const valuesOf = (form) => String(new URLSearchParams(new FormData(form)));

function asServed(form) {
  const served = form.cloneNode(true);
  served.reset();
  return served;
}

// A finished search does not follow its form, so it is marked as soon as they differ.
function markIfEdited() {
  const form = document.querySelector("form[data-searched]");
  if (!form) return;
  document.body.classList.toggle("edited", valuesOf(asServed(form)) !== valuesOf(form));
}
document.addEventListener("input", markIfEdited);
// Its tab would open the check with the searched figures, so the changed ones go along.
document.addEventListener("click", ({ target }) => {
  const tab = target.closest?.("body.edited #modes a");
  if (!tab) return;
  const form = document.querySelector("form[data-searched]");
  const [before, now] = [asServed(form), form].map((each) => new FormData(each));
  const link = new URL(tab.dataset.searched ??= tab.href);
  for (const name of new Set([...before.keys(), ...now.keys()])) {
    if (String(before.getAll(name)) === String(now.getAll(name))) continue;
    link.searchParams.delete(name);
    for (const value of now.getAll(name)) link.searchParams.append(name, value);
  }
  tab.href = link;
});
// After Back, the browser fills in what was typed.
window.addEventListener("pageshow", () => setTimeout(markIfEdited));

// A conveyor's friction is not a wheel bearing's. Each meaning keeps its own figure.
function keepMeaningsApart(field) {
  const own = field.dataset.ownMeaningIn.split(" ");
  const meaning = () => {
    const position = field.form.querySelector("[data-position]:checked").value;
    return own.includes(position) ? position : "";
  };
  const figures = new Map();
  let current = meaning();
  window.addEventListener("pageshow", () => setTimeout(() => (current = meaning())));
  // On the way down, so that the field has changed before the form sends itself.
  field.form.addEventListener("input", ({ target }) => {
    if (!target.matches("[data-position]") || meaning() === current) return;
    figures.set(current, field.value);
    current = meaning();
    field.value = figures.get(current) ?? "";
    for (const usual of document.querySelectorAll(`[data-fills="${field.id}"]`)) usual.value = "";
  }, true);
}
document.querySelectorAll("[data-own-meaning-in]").forEach(keepMeaningsApart);

document.addEventListener("input", ({ target }) => {
  if (!target.matches("[data-position]")) return;
  for (const field of target.form.querySelectorAll("[data-placeholders]")) {
    field.placeholder = JSON.parse(field.dataset.placeholders)[target.value] ?? "";
  }
});

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Browsers offer the clipboard only to pages that came over HTTPS.
    const area = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    document.activeElement.after(area);
    area.select();
    const copied = document.execCommand("copy");
    area.remove();
    return copied;
  }
}

document.addEventListener("click", async ({ target }) => {
  if (!target.dataset?.copy) return;
  if (!(await copy(target.dataset.copy))) return prompt("", target.dataset.copy);
  target.dataset.label ??= target.textContent;
  target.textContent = document.getElementById("announcer").textContent = target.dataset.copied;
  target.focus();
  setTimeout(() => (target.textContent = target.dataset.label), 2000);
});
