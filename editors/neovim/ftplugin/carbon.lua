vim.bo.commentstring = '// %s'
vim.bo.comments = '://'
vim.bo.shiftwidth = 2
-- Neovim rewrites the whitespace of each line that it indents. A tab would change a block string.
vim.bo.expandtab = true
vim.b.undo_ftplugin = 'setlocal commentstring< comments< shiftwidth< expandtab< indentexpr< indentkeys< foldexpr<'

local has_started, reason = pcall(vim.treesitter.start)
if not has_started then
  vim.notify_once('The Carbon parser is not built; see docs/editors.md. ' .. reason, vim.log.levels.WARN)
  return
end

vim.wo[0][0].foldexpr = 'v:lua.vim.treesitter.foldexpr()'
vim.bo.indentexpr = "v:lua.require'carbon.indent'.of_line(v:lnum)"
vim.bo.indentkeys = '0},0),0],!^F,o,O'
