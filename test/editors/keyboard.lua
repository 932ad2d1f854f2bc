-- Plays the sessions that keyboard.ts wrote.

local function map(key, keys_for)
  vim.keymap.set('i', key, function()
    local column = vim.fn.col('.')
    local line = vim.fn.getline('.')
    return keys_for(line:sub(column - 1, column - 1), line:sub(column, column))
  end, { buffer = true, expr = true })
end

-- Neovim has no auto-pairs of its own. Its plugins for them work by mappings such as these.
local function pair_brackets()
  local closer_of = { ['('] = ')', ['['] = ']', ['{'] = '}' }
  for opener, closer in pairs(closer_of) do
    map(opener, function()
      return opener .. closer .. '<Left>'
    end)
    map(closer, function(_, after)
      return after == closer and '<Right>' or closer
    end)
  end
  map('<CR>', function(before, after)
    return closer_of[before] == after and '<CR><C-o>O' or '<CR>'
  end)
end

for _, session in ipairs(vim.json.decode(vim.fn.readfile('sessions.json')[1])) do
  vim.cmd.edit(session.file)
  if session.autoPairs then
    pair_brackets()
  end
  vim.fn.cursor(session.line, math.max(session.column, 1))
  vim.fn.feedkeys(vim.keycode((session.column == 0 and 'i' or 'a') .. session.keys .. '<Esc>'), 'tx')
  vim.cmd('silent write | bwipeout')
end
