// Fits Allure to these reports: their words, their order, a summary on top, and pictures shown in place.
(() => {
  const bytes = Uint8Array.from(atob(window.reportData["hho.json"]), (letter) => letter.charCodeAt(0));
  const page = JSON.parse(new TextDecoder().decode(bytes));
  const { api } = window.allure;

  const ranks = new Map(page.order.map((uid, rank) => [uid, rank]));
  window.hhoRank = (node) =>
    node.children
      ? node.children.reduce((first, child) => Math.min(first, window.hhoRank(child)), Infinity)
      : ranks.get(node.uid);

  api.addTranslation("en", {
    status: { broken: "Inconclusive", skipped: "Not applicable", unknown: "Failed as expected" },
    tab: { suites: { name: page.sections }, categories: { name: "Problems" } },
    widget: { suites: { name: page.sections }, categories: { name: "Problems" } },
    testResult: { execution: { name: "Files", body: "Attachments" } },
  });

  // These have no data here.
  api.tabs = api.tabs.filter((tab) => tab.tabName !== "timeline");
  api.testResultTabs = api.testResultTabs.filter((tab) => tab.id !== "retries");
  delete api.widgets.widgets.executors;
  for (const widget of ["severity", "retry-trend", "categories-trend"]) delete api.widgets.graph[widget];

  // Allure would open an SVG file as a document; as an image, nothing in it can run.
  api.addAttachmentViewer("image/svg+xml", {
    icon: "fa fa-file-image-o",
    View: window.Backbone.Marionette.View.extend({
      className: "hho",
      template: ({ source }) => `<img data-file="${source}" alt="">`,
      serializeData() {
        return this.options.attachment;
      },
    }),
  });

  new MutationObserver(() => {
    const overview = document.querySelector(".widgets-grid:has([data-id=summary]):not(:has(.hho-summary))");
    overview?.insertAdjacentHTML("afterbegin", `<div class="hho-summary island">${page.summary}</div>`);
    for (const image of document.querySelectorAll("img[data-file]:not([src])")) {
      image.src = "data:image/svg+xml;base64," + window.reportData["data/attachments/" + image.dataset.file];
    }
  }).observe(document.body, { childList: true, subtree: true });
})();
