vim.bo.commentstring = '// %s'
vim.bo.comments = '://'
-- As for C: comments go on and wrap, and code does not wrap.
vim.opt_local.formatoptions:remove('t')
vim.opt_local.formatoptions:append('croql')
vim.bo.shiftwidth = 2
vim.bo.softtabstop = -1
-- Neovim rewrites the whitespace of each line that it indents. A tab would change a block string.
vim.bo.expandtab = true
vim.b.undo_ftplugin = 'setlocal commentstring< comments< formatoptions< shiftwidth< softtabstop< expandtab<'
  .. ' indentexpr< indentkeys< foldexpr< | unlet! b:match_skip'

local has_started, reason = pcall(vim.treesitter.start)
if not has_started then
  vim.notify_once('The Carbon parser is not built; see docs/editors.md. ' .. reason, vim.log.levels.WARN)
  return
end

vim.wo[0][0].foldexpr = "v:lua.require'carbon.fold'.of_line(v:lnum)"
vim.bo.indentexpr = "v:lua.require'carbon.indent'.of_line(v:lnum)"
vim.bo.indentkeys = '0{,0},0),0],!^F,o,O'
-- The brackets that `%` passes over.
vim.b.match_skip = "v:lua.require'carbon.text'.is_at_cursor()"
