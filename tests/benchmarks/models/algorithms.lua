-- The algorithms of algorithms.scl, with locals throughout, as is fastest in Lua.
local algorithms = {}

function algorithms.loops()
  local total, area = 0, 0.0
  for i = 1, 7000 do
    for j = 1, 7000 do
      total = (total + i * j) % 1000003
      if total < 500000 then area = area + 0.5 end
    end
  end
  print(total + math.floor(area))
end

local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

function algorithms.calls()
  print(fibonacci(36))
end

function algorithms.arrays()
  local struck, count = {}, 0
  for _ = 1, 300 do
    for i = 1, 99999 do struck[i] = 0 end
    for i = 2, 99999 do
      if struck[i] == 0 then
        count = count + 1
        local j = i + i
        while j < 100000 do
          struck[j] = 1
          j = j + i
        end
      end
    end
  end
  print(count)
end

function algorithms.strings()
  local find, sub, count = string.find, string.sub, 0
  for i = 1, 3000000 do
    local row = 'Lathe_' .. i .. ',' .. (i % 97) .. ',done'
    local comma = find(row, ',', 1, true)
    local name = sub(row, 1, comma - 1)
    if sub(name, -1) == '7' then count = count + #name end
  end
  print(count)
end

algorithms[arg[1]]()
