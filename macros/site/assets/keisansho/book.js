// Opens a number's derivation, and keeps the reader's place when the edition changes.
(() => {
  const dialog = document.getElementById("derivation");
  if (!dialog) return;
  const back = dialog.querySelector(".back");
  const panel = dialog.querySelector(".panel");
  const chapters = new Map();
  const trail = [];

  // A script, unlike fetch(), also loads from a file:// page.
  window.keisanshoDerivations = {};
  function panelsOf(chapter) {
    if (!chapters.has(chapter)) {
      chapters.set(chapter, new Promise((resolve, reject) => {
        const script = document.createElement("script");
        script.src = `derivations.${encodeURIComponent(chapter)}.js`;
        script.onload = () => resolve(window.keisanshoDerivations[chapter]);
        script.onerror = () => { chapters.delete(chapter); reject(new Error(script.src)); };
        document.head.append(script);
      }));
    }
    return chapters.get(chapter);
  }

  async function show() {
    const id = trail.at(-1);
    try {
      panel.innerHTML = (await panelsOf(id.split(".")[0]))[id];
    } catch {
      panel.textContent = dialog.dataset.failed;
    }
    back.disabled = trail.length < 2;
    if (!dialog.open) dialog.showModal();
    dialog.scrollTop = 0;
  }

  document.addEventListener("click", ({ target }) => {
    const id = target.closest(".book [data-id]")?.dataset.id;
    if (id) {
      if (!dialog.open) trail.length = 0;
      if (id !== trail.at(-1)) trail.push(id);
      show();
    } else if (target === back) {
      trail.pop();
      show();
    } else if (target === dialog || target.matches("#derivation .close")) {
      dialog.close();
    }
  });

  // Anchors are the same in every edition, so the one nearest the top of the window is the place.
  function place() {
    if (scrollY < 10) return "";
    const distance = (element) => Math.abs(element.getBoundingClientRect().top - 80);
    const anchors = [...document.querySelectorAll("article [id^='s-'], article .caption[id^='table-'], article .check[id]")];
    const passed = anchors.filter((element) => element.getBoundingClientRect().top < innerHeight / 2);
    const [nearest] = passed.sort((a, b) => distance(a) - distance(b));
    return nearest ? encodeURIComponent(nearest.id) : "";
  }
  for (const link of document.querySelectorAll(".editions a")) {
    link.addEventListener("click", () => { link.hash = place(); });
  }
})();
