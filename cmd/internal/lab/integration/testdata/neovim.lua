-- Works on the project of cmd/internal/project/testdata/sources.txtar as a user would.

-- The work is a coroutine, so that Neovim takes keys and answers while it waits.
local function await(what, holds)
  local thread, deadline = coroutine.running(), os.time() + 180
  while not holds() do
    if os.time() > deadline then
      error('waited in vain for ' .. what .. '; the diagnostics are ' .. vim.inspect(vim.diagnostic.get()), 2)
    end
    vim.defer_fn(function() coroutine.resume(thread) end, 20)
    coroutine.yield()
  end
end

-- The names of the files with errors, sorted.
local function marked()
  local names = {}
  for _, diagnostic in ipairs(vim.diagnostic.get(nil, { severity = vim.diagnostic.severity.ERROR })) do
    names[vim.fn.fnamemodify(vim.api.nvim_buf_get_name(diagnostic.bufnr), ':t')] = true
  end
  return table.concat(vim.fn.sort(vim.tbl_keys(names)), ' ')
end

local function work()
  -- The server asks before it runs the build tool. The first choice is yes.
  local asked = 0
  vim.fn.inputlist = function()
    asked = asked + 1
    assert(vim.fn.glob('core/*/made') == '', 'the build ran without consent')
    return 1
  end

  -- Only with the tool's options, jar and generated source is Wrong.java alone in having an error.
  vim.cmd('edit app/src/main/java/app/Wrong.java')
  vim.cmd('edit app/src/main/java/app/Main.java')
  local main = vim.api.nvim_get_current_buf()
  await('the one error', function() return asked == 1 and vim.fn.glob('core/*/made') ~= '' and marked() == 'Wrong.java' end)

  -- Completion after ?. knows a class of the other module.
  vim.fn.search('return user')
  vim.api.nvim_input('OObject next = user?.<C-X><C-O>')
  await('the menu', function() return vim.fn.pumvisible() == 1 end)
  local offered = vim.tbl_map(function(item) return (item.word:gsub('%(.*', '')) end, vim.fn.complete_info().items)
  assert(vim.tbl_contains(offered, 'greeting') and vim.tbl_contains(offered, 'wrapper'), vim.inspect(offered))

  -- A definition there is found in its source.
  vim.api.nvim_input('<Esc>dd/greeting<CR><C-]>')
  await('the jump', function() return vim.fn.expand('%:.') == 'core/src/main/java/core/User.java' end)
  assert(vim.fn.getline('.'):find('String greeting'), vim.fn.getline('.'))

  -- An edit there shows here, without being saved.
  vim.cmd('substitute/greeting/welcome/')
  await('the error in the other module', function() return #vim.diagnostic.get(main) == 1 and marked() == 'Main.java Wrong.java' end)
  assert(asked == 1)
end

vim.cmd('set cmdheight=10 nomore') -- no message waits for a key
coroutine.wrap(function()
  local ok, failure = pcall(work)
  io.stderr:write('\n', ok and 'All is well.' or failure, '\n')
  vim.cmd(ok and 'quitall!' or 'cquit!')
end)()
