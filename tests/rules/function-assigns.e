-- A function that assigns a model query is a command, and releases it. Other attributes may be caches.

note
	model: n

class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	direct: INTEGER -- expect: incomplete, sound, feasible; kind command
		do
			n := 1
		ensure
			Result = 0
		end

	indirect: INTEGER -- expect: incomplete, sound, feasible; kind command
		do
			step
		ensure
			Result = 0
		end

	cached: INTEGER -- expect: complete, sound, feasible; kind query
		do
			cache := 1
		ensure
			Result = 0
		end

feature {NONE}

	cache: INTEGER

	step
		do
			n := 1
		end

end
