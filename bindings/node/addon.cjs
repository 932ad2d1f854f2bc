// @ts-check

/** @returns {{ language: unknown, swift: unknown }} */
function loadAddon() {
  const addon = '../../build/Release/tree_sitter_carbon_binding.node';
  try {
    return require(addon);
  } catch (cause) {
    throw new Error(
      'The native addon of tree-sitter-carbon is not built, or does not load. Run ' +
        '`npm rebuild tree-sitter-carbon` with a C compiler at hand, or use load() from ' +
        'tree-sitter-carbon/syntax, which takes WASM.',
      { cause },
    );
  }
}

module.exports = loadAddon();
