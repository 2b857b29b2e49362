-- Uses the server as a person would, in a Neovim that has read the set-up lines of the manual.

-- Gives way to Neovim's main loop, which takes the keys and the server's answers.
local function pause()
  local thread = coroutine.running()
  vim.defer_fn(function() coroutine.resume(thread) end, 100)
  coroutine.yield()
end

local function await(what, is_done)
  local deadline = os.time() + 30
  repeat
    assert(os.time() < deadline, 'gave up waiting for ' .. what)
    pause()
  until is_done()
  io.stdout:write('ok: ' .. what .. '\n')
end

local function marked(part)
  return vim.tbl_filter(function(mark) return mark.message:find(part, 1, true) end, vim.diagnostic.get(0))[1]
end

local function in_popup(pattern)
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false)
    if vim.api.nvim_win_get_config(window).relative ~= '' and table.concat(lines, '\n'):find(pattern) then
      return true
    end
  end
end

local press = vim.api.nvim_input

local function run()
  local told = ''
  vim.lsp.handlers['window/showMessage'] = function(_, result) told = result.message end
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.fn.writefile({'param land := 10;'}, 'my farm.dat')
  vim.fn.writefile({
    'param land; # hectares',
    'var wheat >= 12;',
    'maximize income: /* 🌾 */ 3 * weat;',
    's.t. room: wheat <= land;',
  }, 'my farm.mod')
  vim.cmd('edit my\\ farm.mod')
  await('a diagnostic on the misspelt name', function()
    local mark = marked("'weat' is not declared")
    return mark and vim.fn.getline(mark.lnum + 1):sub(mark.col + 1, mark.end_col) == 'weat'
  end)

  press('3G$bcwwh<C-X><C-O>')
  await('a completion that mends it', function() return vim.fn.getline(3):find('3 %* wheat;') and not marked('') end)

  press('<Esc>4G$hK')
  await('a hover with the comment', function() return in_popup('hectares') end)

  vim.cmd('RavineSolve')
  await('the conflict on its line', function()
    local mark = marked('room must be at most 10 (least shift +2)')
    return mark and mark.lnum == 3
  end)
  await('the end of the solve', function() return told:find('a quick fix applies the repair') end)
  vim.lsp.buf.code_action()
  await('the repair in the data file', function() return vim.fn.getbufline('my farm.dat', 1)[1] == 'param land := 12;' end)
  await('the end of the conflict', function() return not marked('') end)

  vim.cmd('RavineSolve')
  await('an optimal solve from the unsaved data', function() return told:find('Optimal: income = 36') end)
  press('2G0wK')
  await('a hover with the solved value', function() return in_popup('wheat +12') end)
end

coroutine.wrap(function()
  local passed, failure = pcall(run)
  if not passed then
    io.stdout:write('FAILED: ' .. tostring(failure) .. '\n' .. vim.inspect(vim.diagnostic.get()) .. '\n')
  end
  vim.cmd(passed and 'qall!' or 'cquit!')
end)()
