// Stands in for the theme's search worker. Japanese has no spaces between words, so this matches
// substrings; it keeps to the book being read; and unlike a worker it runs on a file:// page.
(() => {
  const SETUP = 0, READY = 1, QUERY = 2, RESULT = 3;
  const NativeWorker = window.Worker;
  const fold = (text) => text.normalize("NFKC").toLowerCase().replaceAll("靭", "靱").replaceAll("剪断", "せん断");
  const escape = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const textOf = (html) =>
    new DOMParser().parseFromString(html, "text/html").body.textContent.replace(/\s+/g, " ").normalize("NFKC");

  function marked(text, terms) {
    const pattern = new RegExp(`(${terms.map((term) => term.replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${sign.codePointAt(0).toString(16)}}`).replaceAll("靱", "[靱靭]")).join("|")})`, "giu");
    return text.split(pattern).map((part, index) => (index % 2 ? `<mark>${escape(part)}</mark>` : escape(part))).join("");
  }

  function result(entry, terms, score) {
    const start = Math.max(0, fold(entry.text).indexOf(terms[0]) - 40);
    const excerpt = (start ? "… " : "") + entry.text.slice(start, start + 160);
    return { location: entry.location, title: marked(entry.title, terms), text: marked(excerpt, terms), score, terms: {} };
  }

  function search(entries, query) {
    const terms = fold(query).split(/\s+/).filter(Boolean);
    const pages = new Map();
    for (const entry of terms.length ? entries : []) {
      if (!terms.every((term) => entry.folded.includes(term))) continue;
      const score = 1 + 10 * terms.filter((term) => fold(entry.title).includes(term)).length;
      const page = entry.location.split("#")[0];
      pages.set(page, [...(pages.get(page) ?? []), result(entry, terms, score)]);
    }
    const groups = [...pages].map(([page, found]) => {
      // The theme heads each group with the page itself.
      if (!found.some(({ location }) => location === page)) {
        found.push(result({ ...entries.find(({ location }) => location === page), text: "" }, terms, 0));
      }
      return found.sort((a, b) => b.score - a.score);
    });
    return groups.sort((a, b) => b[0].score - a[0].score);
  }

  class Search extends EventTarget {
    postMessage({ type, data }) {
      const reply = (message) => setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: message })));
      if (type === SETUP) {
        const book = document.querySelector("meta[name='keisansho-book']")?.content ?? "";
        this.entries = data.docs.filter(({ location }) => location.startsWith(book)).map((entry) => {
          const title = textOf(entry.title), text = textOf(entry.text);
          return { location: entry.location, title, text, folded: fold(`${title} ${text}`) };
        });
        reply({ type: READY });
      } else if (type === QUERY && this.entries) {
        reply({ type: RESULT, data: { items: search(this.entries, data) } });
      }
    }
  }

  // The theme listens for keys, but a phone's keyboard and a paste give text without any.
  document.addEventListener("input", ({ target }) => {
    if (target.matches(".md-search__input")) target.dispatchEvent(new KeyboardEvent("keyup"));
  });

  window.Worker = function (url, options) {
    return String(url).includes("workers/search") ? new Search() : new NativeWorker(url, options);
  };
})();
