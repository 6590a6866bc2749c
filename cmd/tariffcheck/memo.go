package main

import "sync"

// memo loads each path once, however many workers ask.
type memo[T any] struct{ loaded sync.Map }

func (m *memo[T]) get(path string, load func(string) (T, error)) (T, error) {
	once, _ := m.loaded.LoadOrStore(path, sync.OnceValues(func() (T, error) { return load(path) }))
	return once.(func() (T, error))()
}
