// Runs each recipe of docs/integration.md as it is printed, in the system's own template
// language, on a stand-in page that has the system's address for a record.

import assert from "node:assert/strict";
import test from "node:test";

import { outcomes, pageOf, serve, status, visit } from "./browser.js";
import { codeBlocks, run } from "./tools.js";

const own = '<p class="own">The OPAC’s own display</p>';

const field = (tag, indicators, ...subfields) => `<datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">${
  subfields.map(text => `<subfield code="${text[0]}">${text.slice(1)}</subfield>`).join("")}</datafield>`;

const record = `<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 i 4500</leader>${[
  field("100", "1 ", "aRoy, Zoé."),
  field("650", " 0", "aRivers", "zCanada."),
  field("740", "02", "aEbb &amp; flood."),
  field("830", " 0", "aBlue books ;", "v4."),
].join("")}</record>`;

/** @type {(system: string, language: string) => string} */
const recipe = (system, language) => codeBlocks("docs/integration.md", language, system).at(-1);

/** @type {(display: string) => string} */
const kohaPage = display => `<div id="opac-detail"><div id="catalogue_detail_biblio" data-biblionumber="42">${display}
  <div class="results_summary tags">Tags</div></div></div><script>${recipe("Koha", "js")}</script>`;

const koha = {
  route: "/api/v1/public/biblios/42",
  accept: "application/marcxml+xml",
  kept: [".title", ".tags"],
  search: "/cgi-bin/koha/opac-search.pl?q=",
  links: ['au:"Roy, Zoé"', 'se,phr:"Blue books"', 'ti,phr:"Ebb & flood"', 'su:"Rivers Canada"'],
};

const systems = {
  "Koha with MARC 21": { ...koha, body: () => kohaPage(`<div class="record"><h2 class="title">Tides</h2>${own}</div>`) },
  "Koha with UNIMARC": { ...koha, body: () => kohaPage('<h2 class="title">Tides</h2><span class="results_summary own">Own</span>') },
  VuFind: {
    route: "/vufind/Record/42/Export?style=MARCXML",
    body: () => run("php", [], {
      input: `<?php class View {
        public $driver = "42";
        function recordLinker() { return $this; }
        function getActionUrl($driver, $action, $query) { return "/vufind/Record/$driver/$action?" . http_build_query($query); }
        function escapeHtmlAttr($text) { return htmlspecialchars($text); }
        function show() { ?>${recipe("VuFind", "php").replace(/<!--.*-->/, own)}<?php }
      }
      (new View)->show();`,
    }),
    search: "/vufind/",
    links: [
      "Author/Home?author=Roy, Zoé", 'Search/Results?type=Series&lookfor="Blue books"',
      'Search/Results?type=Title&lookfor="Ebb & flood"', 'Search/Results?type=Subject&lookfor="Rivers Canada"',
    ],
  },
  Blacklight: {
    route: "/catalog/42.marcxml",
    body: () => run("ruby", ["-Ku", "-rerb", "-e", `
      module Blacklight
        class DocumentMetadataComponent
          def self.erb_template(source) = ERB.new(source).def_method(self, "call")
          def helpers = self
          def params = { id: "42" }
          def solr_document_path(id, format:) = "/catalog/#{id}.#{format}"
          def render_parent = '${own}'
        end
      end
      ${recipe("Blacklight", "ruby")}
      print VedetteComponent.new.call`]),
    search: "/catalog?search_field=",
    links: ['author&q="Roy, Zoé"', 'all_fields&q="Blue books"', 'title&q="Ebb & flood"', 'subject&q="Rivers Canada"'],
  },
  Evergreen: {
    route: "/opac/extras/supercat/retrieve/marcxml/record/42",
    body: () => run("perl", ["-MTemplate", "-e", "Template->new->process(\\*STDIN, { ctx => { bre_id => 42 } }) or die"], {
      input: recipe("Evergreen", "html").replace(/<!--.*-->/, own),
    }),
    search: "/eg/opac/results?qtype=",
    links: ["author&query=Roy Zoé", "series&query=Blue books", "keyword&query=Ebb flood", "subject&query=Rivers Canada"],
  },
};

for (const [name, { route, accept, body, kept = [], search, links }] of Object.entries(systems)) {
  test(name, async t => {
    const answers = {
      "/": pageOf(body(), "fr"),
      [route]: (request, response) => (accept && request.headers.accept !== accept ? status(406)(request, response) : response.end(record)),
    };
    const page = await visit(t, (await serve(t, answers)).address);
    assert.deepEqual(await outcomes(page), ["loaded"]);
    assert.match(await page.innerText("vedette-record"), /Contient\s:\s+Ebb & flood/);
    assert.equal(await page.locator(".own").count(), 0);
    for (const selector of kept) assert.ok(await page.isVisible(selector), selector);
    const addresses = await page.$$eval(".vedette-link", all => all.map(link => decodeURIComponent(link.getAttribute("href").replaceAll("+", " "))));
    assert.deepEqual(addresses.sort(), links.map(link => search + link).sort());

    answers[route] = status(403); // as when the system's export is turned off
    await page.reload();
    assert.deepEqual(await outcomes(page), ["fetch-failed"]);
    assert.ok(await page.isVisible("vedette-record .own"));
  });
}
