-- Asks the tree where comments and literals are. Rows and columns count from 0, as the tree's do.

local TEXT = { comment = true, string_literal = true, block_string_literal = true, character_literal = true }

local M = {}

---@param row integer
---@return string
function M.line(row)
  return vim.api.nvim_buf_get_lines(0, row, row + 1, true)[1]
end

---@param row integer
---@return integer
function M.indentation(row)
  return vim.fn.indent(row + 1)
end

---@param row integer
---@return string
function M.blanks(row)
  return M.line(row):match('^%s*')
end

--- Brings the tree up to date. The other functions read it as it then was.
function M.parse()
  M.root = vim.treesitter.get_parser(0, 'carbon'):parse()[1]:root()
end

---@param row integer
---@param column integer
---@return TSNode node The smallest named node that holds the character.
function M.node_at(row, column)
  return M.root:named_descendant_for_range(row, column, row, column + 1) or M.root
end

---@param row integer
---@param column integer
---@return TSNode? text The outermost comment or literal that holds the character.
function M.at(row, column)
  local node, outermost = M.node_at(row, column), nil
  while node do
    outermost = TEXT[node:type()] and node or outermost
    node = node:parent()
  end
  return outermost
end

--- For `b:match_skip`.
---@return boolean
function M.is_at_cursor()
  M.parse()
  return M.at(vim.fn.line('.') - 1, vim.fn.col('.') - 1) ~= nil
end

return M
