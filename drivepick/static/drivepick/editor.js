// A button of the quote editor sends the form once, and only after an autosave has come back.
// An autosave that landed later would look like someone else's edit to the next page.

const editor = document.querySelector("form.editor");
// The lock lifts by itself, in case the user stops the page from loading.
const LOCK_MS = 5000;
let saving = false;
let sent = false;
let waiting = null;

editor.addEventListener("htmx:beforeRequest", (event) => {
  if (sent) event.preventDefault();
  else saving = true;
});

editor.addEventListener("htmx:afterRequest", () => {
  const submit = waiting;
  [saving, waiting] = [false, null];
  submit?.();
});

editor.addEventListener("submit", (event) => {
  if (sent || saving) event.preventDefault();
  if (saving) {
    const { submitter } = event;
    waiting = () => editor.requestSubmit(submitter?.isConnected ? submitter : null);
  } else if (!sent) {
    sent = true;
    setTimeout(() => (sent = false), LOCK_MS);
  }
});
