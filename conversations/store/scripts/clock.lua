-- Put before every script. Time is Redis's own, so that replicas' clocks need not agree.
local function now()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end
