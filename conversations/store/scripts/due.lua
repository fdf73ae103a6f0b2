-- Returns the conversations that may be claimed, or nil if none owes a reply at all.
local dueKey, limit = KEYS[1], ARGV[1]

if redis.call('EXISTS', dueKey) == 0 then
  return false
end
return redis.call('ZRANGEBYSCORE', dueKey, '-inf', now(), 'LIMIT', 0, limit)
