-- LogicTools for Neovim 0.7 or later.
local client
local types = { scl = 'scl', inc = 'scl', bcl = 'bcl', promodel = 'promodel', pmlogic = 'promodel' }

for extension, filetype in pairs(types) do
  vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
    pattern = '*.' .. extension,
    callback = function(event)
      local config = { name = 'logictools', cmd = { 'logictools', 'lsp' }, root_dir = vim.fn.getcwd() }
      vim.bo[event.buf].filetype = filetype
      vim.bo[event.buf].omnifunc = 'v:lua.vim.lsp.omnifunc'
      if vim.lsp.start then
        vim.lsp.start(config, { bufnr = event.buf })
      else
        client = client or vim.lsp.start_client(config)
        vim.lsp.buf_attach_client(event.buf, client)
      end
    end,
  })
end
