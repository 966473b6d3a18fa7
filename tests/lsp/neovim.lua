-- A writer's session in the open buffer. What was seen goes to seen.json.
local seen = {}

local function wait_for(count)
  local function has_come() return #vim.diagnostic.get(0) == count end
  assert(vim.wait(150000, has_come, 20), vim.inspect(vim.diagnostic.get(0)))
end

local function underlined()
  return vim.tbl_map(function(each)
    return vim.api.nvim_buf_get_text(0, each.lnum, each.col, each.end_lnum, each.end_col, {})[1]
  end, vim.diagnostic.get(0))
end

local function choose(word, title)
  vim.fn.search(word, "cw")
  vim.ui.select = function(items, options, on_choice)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then return on_choice(item) end
    end
  end
  vim.lsp.buf.code_action()
end

local is_done, failure = pcall(function()
  wait_for(2)
  seen.opened = underlined()
  choose("পরিক্ষা", "পরীক্ষা”")
  wait_for(1)
  choose("স্ত্রাভিনস্কোভ", "project")
  wait_for(0)
  vim.cmd("normal! GA 👍 তিনি প্রতিযোগীতা দেখলেন।")
  wait_for(1)
  seen.typed = underlined()
  choose("প্রতিযোগীতা", "all safe fixes")
  wait_for(0)
  vim.fn.search("দেখলেন", "cw")
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/hover", position, 150000))
  seen.hover = answer.result.contents.value
  vim.cmd("write")
end)
seen.failure = not is_done and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
