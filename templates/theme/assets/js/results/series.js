// How the series of a chart look. The colours and the shapes are those of site_builder/pages/charts.py.

export const GREY = "#9b958a";
export const COLOURS = ["#2f8fcb", "#d98c00", "#009e73", "#cc79a7", "#d55e00", "#7a6fd0"];
export const SHAPES = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x"];

/**
 * Return a text for Plotly, which reads some tags in its labels.
 * @param {string} text
 */
export const literal = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/**
 * Undo `literal`.
 * @param {string} text
 */
export const plain = (text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
