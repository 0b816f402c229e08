"""The addresses directly under the root of every site, which a menu may name and an author's page may not take."""

MENU = {
    "orders": "Orders",
    "find": "Find",
    "plugins": "Constructions",
    "families": "Families",
    "designs": "Designs",
    "claims": "Claims",
    "findings": "Findings",
    "notable": "Notable",
    "downloads": "Downloads",
    "manual": "Manual",
    "search": "Search",
}
"""The default menu, with the word for each page."""

PAGES = MENU | {
    "array": "An array",
    "compare": "Compare",
    "near-misses": "Near misses",
    "figures": "Figures",
    "glossary": "Glossary",
    "bibliography": "Bibliography",
}

PLUGIN_FOLDERS = {"generator": "generators", "analysis": "analyses", "family": "families"}
"""Where the pages of each kind of plugin are, which a menu may name too."""

TAKEN = {*PAGES, *PLUGIN_FOLDERS.values(), "assets", "data", "index.html", "404.html", "sitemap.xml", "sitemap.xml.gz"}
