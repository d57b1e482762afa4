-- An error ends Neovim with exit code 1.
local PATIENCE = 60000

local function open(name)
  vim.cmd.edit(vim.fn.fnameescape(name))
  assert(vim.wait(PATIENCE, function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end), 'no server for ' .. name)
end

local function expect(lines)
  local actual = vim.api.nvim_buf_get_lines(0, 0, -1, true)
  assert(vim.deep_equal(lines, actual), 'expected ' .. vim.inspect(lines) .. ' but got ' .. vim.inspect(actual))
end

for _, expected in ipairs(vim.fn.glob('expected/**/*.java', true, true)) do
  open(expected:sub(#'expected/' + 1))
  vim.cmd.write()
end

-- A longer name is aligned on save, and the caret stays on its sign.
vim.fn.mkdir('../other')
vim.fn.writefile({ 'class A {', '\tString a   = "😀"+1;', '\tString bcd = "";', '}' }, '../other/A.java')
open('../other/A.java')
vim.cmd('3substitute/bcd/bcdef/')
vim.api.nvim_win_set_cursor(0, { 3, 14 })
vim.cmd.write()
expect({ 'class A {', '\tString a     = "😀"+1;', '\tString bcdef = "";', '}' })
assert(vim.deep_equal({ 3, 14 }, vim.api.nvim_win_get_cursor(0)), 'the caret has moved')

local tick = vim.b.changedtick
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title == 'Format anyway' end })
assert(vim.wait(PATIENCE, function() return vim.b.changedtick ~= tick end), 'the action did nothing')
expect({ 'class A {', '\tString a = "😀" + 1;', '\tString bcdef = "";', '}' })

vim.api.nvim_buf_set_lines(0, 1, 3, true, { '\tint a=1;', '', '\tint b=2;' })
vim.lsp.buf.format({ range = { start = { 4, 0 }, ['end'] = { 4, 9 } }, timeout_ms = PATIENCE })
expect({ 'class A {', '\tint a=1;', '', '\tint b = 2;', '}' })
