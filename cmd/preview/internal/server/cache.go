package server

import "sync"

// cacheSize is far more than the readers of one library ask for.
const cacheSize = 128

// cache keeps values that are costly to make. Clients choose its keys, so it is
// emptied when it is full.
type cache[K comparable, V any] struct {
	mu     sync.RWMutex
	values map[K]V
}

func (c *cache[K, V]) get(key K, build func(K) (V, error)) (V, error) {
	c.mu.RLock()
	value, found := c.values[key]
	c.mu.RUnlock()
	if found {
		return value, nil
	}
	value, err := build(key)
	if err != nil {
		return value, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.values == nil || len(c.values) >= cacheSize {
		c.values = map[K]V{}
	}
	c.values[key] = value
	return value, nil
}
