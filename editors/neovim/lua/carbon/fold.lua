-- The folds of folds.scm, and one for each run of comment lines. A query could find those with
-- `(comment)+`, but in a time that grows with the square of the run's length, at each new line.

local M = {}

---@param line integer
---@return boolean
local function is_comment(line)
  local text = line > 0 and vim.api.nvim_buf_get_lines(0, line - 1, line, false)[1] or ''
  return text:find('^%s*//') ~= nil
end

---@param line integer
---@return string level As `:help fold-expr` spells it.
function M.of_line(line)
  local level = vim.treesitter.foldexpr(line)
  local depth = tonumber(level)
  if not (depth and is_comment(line)) then
    return level
  elseif is_comment(line - 1) then
    return tostring(depth + 1)
  end
  return is_comment(line + 1) and '>' .. depth + 1 or level
end

return M
