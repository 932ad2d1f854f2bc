-- Indentation from the tree, by the rules in docs/editors.md. It needs no other plugin.

local KEEP = -1
local BODIES = { block = true, declaration_list = true, case_list = true, alternative_list = true }
local OPENERS = { ['('] = true, ['['] = true, ['{'] = true }
local CLOSERS = { [')'] = true, [']'] = true, ['}'] = true }

---@param node TSNode
---@return integer
local function indent_at(node)
  return vim.fn.indent(node:start() + 1)
end

---@param node TSNode
---@return TSNode item The statement or declaration that holds the node.
local function item_of(node)
  local parent = node:parent()
  while parent and parent:parent() and not BODIES[parent:type()] do
    node, parent = parent, parent:parent()
  end
  return node
end

---@param node TSNode?
---@param row integer
---@return boolean
local function is_in_block_string(node, row)
  while node do
    if node:type() == 'block_string_literal' and node:start() < row then
      return true
    end
    node = node:parent()
  end
  return false
end

--- A line that goes on with the statement before it.
---@param parent TSNode
---@param current integer
---@return integer
local function continuation(parent, current)
  local is_list = OPENERS[parent:child(0):type()]
  local base = indent_at(is_list and parent or item_of(parent))
  if current > base then
    return KEEP
  end
  local first = is_list and parent:named_child(0)
  if first and first:start() == parent:start() then
    local row, column = first:start()
    return vim.fn.virtcol({ row + 1, column })
  end
  return base + vim.fn.shiftwidth() * (parent:child(0):type() == '{' and 1 or 2)
end

local M = {}

---@param line integer
---@return integer
function M.of_line(line)
  local row, column = line - 1, #vim.fn.getline(line):match('^%s*')
  local root = vim.treesitter.get_parser(0, 'carbon'):parse()[1]:root()
  local parent = root:descendant_for_range(row, column, row, column + 1) or root
  if is_in_block_string(parent, row) then
    return KEEP
  end

  local token = parent:start() == row and parent:type() or ''
  while parent:parent() and parent:start() == row do
    parent = parent:parent()
  end
  if parent:type() == 'ERROR' then
    return KEEP
  elseif not parent:parent() then
    return 0
  elseif BODIES[parent:type()] then
    local owner = parent:parent()
    local base = indent_at((BODIES[owner:type()] or not owner:parent()) and parent or owner)
    return token == '}' and base or base + vim.fn.shiftwidth()
  elseif CLOSERS[token] or token == 'else' and parent:type() == 'if_statement' then
    return indent_at(parent)
  elseif token == '{' and parent:type():match('_declaration$') then
    return indent_at(parent)
  end
  return continuation(parent, vim.fn.indent(line))
end

return M
