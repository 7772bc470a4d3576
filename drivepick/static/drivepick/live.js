// Keeps the address, the fields' errors and screen readers in step with results that update in place.

function revealPrintButtons() {
  for (const button of document.querySelectorAll("[data-print]")) {
    button.hidden = false;
    button.onclick = () => window.print();
  }
}

function showFieldErrors() {
  for (const slot of document.querySelectorAll("[data-error-of]")) {
    const name = slot.dataset.errorOf;
    const problems = document.querySelectorAll(`.problems [data-field="${name}"] span`);
    slot.textContent = [...problems].map((problem) => problem.textContent).join(" ");
    document.getElementById(`in-${name}`).setAttribute("aria-invalid", problems.length > 0);
  }
}

function showConnection(lost) {
  // A result for other inputs than the form's must not look current.
  document.body.classList.toggle("stale", lost);
  document.getElementById("offline").hidden = !lost;
}

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.verb !== "get") return;
  // Empty fields and default choices stay out of the address, so that a link is short.
  for (const control of detail.elt.elements ?? []) {
    const value = detail.formData.get(control.name);
    if (value === "" || value === control.dataset.default) detail.formData.delete(control.name);
  }
});

document.addEventListener("htmx:afterSettle", ({ detail }) => {
  showConnection(false);
  showFieldErrors();
  revealPrintButtons();
  document.querySelector("[data-this-page]").value = location.pathname + location.search;
  const summary = document.querySelector("[data-announce]");
  document.getElementById("announcer").textContent = summary?.textContent ?? "";
  // On a phone the result lies below the form.
  if (detail.requestConfig?.triggeringEvent?.type === "submit" && innerWidth <= 900) {
    document.getElementById("results")?.scrollIntoView({ behavior: "smooth" });
  }
});

for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, ({ detail }) => {
    // The editor has its own way with an expired login, which keeps what was typed.
    if (detail.xhr.status !== 401) showConnection(true);
    else if (!detail.elt.matches(".editor")) location.reload();
  });
}
revealPrintButtons();

document.addEventListener("click", (event) => {
  const question = event.target.dataset?.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// On the way down, so that the field is filled before the form sends itself.
document.addEventListener("input", ({ target }) => {
  if (target.dataset.fills) {
    if (target.value) document.getElementById(target.dataset.fills).value = target.value;
    return;
  }
  for (const usual of document.querySelectorAll(`[data-fills="${target.id}"]`)) usual.value = "";
}, true);

// What was typed before the scripts came is sent now, so that it is saved or gets its own result.
document.addEventListener("DOMContentLoaded", () => {
  // After Back or a reload the browser fills in old values, which must not be saved unasked.
  if (performance.getEntriesByType("navigation")[0]?.type !== "navigate") return;
  const values = (form) => String(new URLSearchParams(new FormData(form)));
  for (const form of document.querySelectorAll("form[hx-trigger]")) {
    const served = form.cloneNode(true);
    served.reset();
    if (values(served) === values(form)) continue;
    for (const type of ["input", "change"]) htmx.trigger(form, type);
  }
});

// On paper the whole proof shows. The style sheet does this too, but only in newer browsers.
window.addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll(".fold:not([open])");
  for (const each of folded) each.open = true;
  window.addEventListener("afterprint", () => folded.forEach((each) => (each.open = false)), { once: true });
});

// On a phone, a link to a result opens on the result and not on the form above it.
if (innerWidth <= 900 && !location.hash) document.querySelector("#results .result")?.scrollIntoView();
