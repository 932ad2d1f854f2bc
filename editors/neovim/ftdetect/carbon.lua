vim.filetype.add({ extension = { carbon = 'carbon' } })
