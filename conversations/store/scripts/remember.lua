-- Puts an entry first in a user's recent list, and drops the oldest beyond the limit.
local orderKey, valuesKey = unpack(KEYS)
local key, value, limit, life = unpack(ARGV)

local newest = redis.call('ZREVRANGE', orderKey, 0, 0, 'WITHSCORES')
if newest[1] ~= key then
  redis.call('ZADD', orderKey, (newest[2] or 0) + 1, key)
  if redis.call('ZCARD', orderKey) > tonumber(limit) then
    redis.call('HDEL', valuesKey, redis.call('ZPOPMIN', orderKey)[1])
  end
end
redis.call('HSET', valuesKey, key, value)
redis.call('PEXPIRE', orderKey, life)
redis.call('PEXPIRE', valuesKey, life)
return 0
