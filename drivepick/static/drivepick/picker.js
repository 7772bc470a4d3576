// Turns a long <select> into a combobox that searches as you type. The select keeps the value.

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const namesOf = (option) => [option.text, ...(option.dataset.aliases ?? "").split("|")].map(folded);

function element(tag, attributes) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

function enhance(select) {
  const list = element("ul", { id: `${select.id}-list`, role: "listbox", tabindex: -1 });
  const input = element("input", {
    id: select.id,
    role: "combobox",
    autocomplete: "off",
    placeholder: select.dataset.search,
    "aria-autocomplete": "list",
    "aria-controls": list.id,
    "aria-describedby": select.getAttribute("aria-describedby"),
  });
  if (select.hasAttribute("aria-invalid")) input.setAttribute("aria-invalid", true);
  list.setAttribute("aria-label", select.labels[0].textContent);
  const box = element("div", { class: "picker" });
  box.append(input, list);
  select.removeAttribute("id");
  select.hidden = true;
  select.after(box);

  let matches = [];
  let active = 0;
  // Whether the arrow keys chose the marked row. Typing only marks the first.
  let steered = false;

  function highlight(index) {
    if (!matches.length) return;
    active = (index + matches.length) % matches.length;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === active));
    input.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  function search(query) {
    const words = folded(query).split(/[\s,]+/);
    const found = [...select.options].filter((option) => {
      const names = folded(`${option.text} ${option.dataset.aliases ?? ""}`);
      return !("unknown" in option.dataset) && words.every((word) => names.includes(word));
    });
    const named = (option) => namesOf(option).includes(folded(query).trim());
    return { exact: found.filter(named), others: found.filter((option) => !named(option)) };
  }

  function open(query) {
    const { exact, others } = search(query);
    matches = query ? [...exact, ...others] : [...select.options].filter((option) => !("unknown" in option.dataset));
    const texts = matches.length ? matches.map((option) => option.text) : [select.dataset.noMatch];
    list.replaceChildren(...texts.map((text, at) => {
      const item = element("li", { id: `${list.id}-${at}`, role: "option" });
      item.textContent = text;
      item.onclick = () => choose(matches[at]);
      return item;
    }));
    list.hidden = false;
    input.setAttribute("aria-expanded", true);
    steered = !query;
    highlight(query ? 0 : select.selectedIndex);
  }

  function close() {
    list.hidden = true;
    input.setAttribute("aria-expanded", false);
    input.removeAttribute("aria-activedescendant");
    input.value = select.value ? select.selectedOptions[0].text : "";
  }

  function choose(option) {
    if (option && !option.selected) {
      option.selected = true;
      select.dispatchEvent(new Event("input", { bubbles: true }));
    }
    close();
  }

  // Text that names one option takes it. Any other is sent as it is, and the server says what is wrong.
  function settle() {
    const text = input.value.trim();
    if (!text) return choose(select.options[0]);
    if (select.value && text === select.selectedOptions[0].text) return close();
    const { exact, others } = search(text);
    const found = exact.length ? exact : others;
    if (found.length === 1) return choose(found[0]);
    select.querySelector("[data-unknown]")?.remove();
    const unknown = element("option", { value: text, "data-unknown": "" });
    unknown.textContent = text;
    select.append(unknown);
    unknown.selected = true;
    select.dispatchEvent(new Event("input", { bubbles: true }));
    close();
  }

  // Keeps the focus in the field while the list is clicked or scrolled.
  list.onmousedown = (event) => event.preventDefault();
  input.onfocus = () => input.select();
  input.onclick = () => open("");
  input.oninput = (event) => {
    // Searching is no change to the form yet.
    event.stopPropagation();
    open(input.value);
  };
  input.onblur = settle;
  input.onkeydown = (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move || (event.key === "Enter" && !list.hidden)) event.preventDefault();
    steered ||= Boolean(move);
    const takesTheRow = matches.length && (steered || event.key === "Enter");
    if (move) list.hidden ? open("") : highlight(active + move);
    else if (event.key === "Escape") close();
    else if (["Enter", "Tab"].includes(event.key) && !list.hidden) takesTheRow ? choose(matches[active]) : settle();
  };
  close();
}

document.querySelectorAll("select[data-search]").forEach(enhance);
