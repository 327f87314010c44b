-- What bodies add in a class without a model note.
-- diagnostic: PALLET was not found

class ROSTER

create
	make

feature {NONE}

	make -- expect: complete, sound, feasible|unknown
		do
			create names.make (0)
			create badge
		ensure
			names.is_empty and limit = 0
		end

	names: attached ARRAYED_LIST [STRING]

	scratch: INTEGER

feature

	badge: attached ANY -- expect: complete, sound, feasible

	limit: INTEGER -- expect: complete, sound, feasible

	enrol (name: STRING) -- expect: incomplete, sound, feasible|unknown
		do
			names.extend (name)
		ensure
			names.count = old names.count + 1
		end

	renew_if (is_due: BOOLEAN) -- expect: incomplete, sound, feasible|unknown
		do
			if is_due then
				create badge
			end
		ensure
			badge /= Void
		end

	forget -- expect: incomplete, sound, feasible|unknown
			-- Which list it is does not count, but what it holds does.
		do
			create names.make (0)
		ensure
			names /= Void
		end

	limit_to (batch: attached ARRAYED_LIST [INTEGER]) -- expect: complete, sound, feasible
		do
			limit := batch.count
		ensure
			limit = batch.count
		end

	limit_and_top_up (batch: attached ARRAYED_LIST [INTEGER]) -- expect: incomplete, sound, feasible|unknown
		do
			batch.extend (0)
			limit := batch.count
		ensure
			limit = batch.count
		end

	is_small (n: INTEGER): BOOLEAN -- expect: incomplete, sound, feasible
		do
			Result := 0 <= n and n <= 9
		end

	is_lucky (n: INTEGER): BOOLEAN -- expect: incomplete, sound, feasible
		local
			half: INTEGER
		do
			half := n // 2
			Result := half = 3
		end

	set_small (n: INTEGER) -- expect: complete, sound, feasible
		require
			is_small (n)
		do
			limit := n
		ensure
			limit = n
		end

	set_lucky (n: INTEGER) -- expect: complete, unsound, feasible
		require
			is_lucky (n)
		do
			limit := n
		ensure
			limit = n
		end

	title: STRING -- expect: complete, sound, feasible
		once
			Result := "roster"
		end

end

class CRATE

feature

	load: PALLET -- expect: complete|unsupported, sound|unsupported, feasible|unknown

	mass: INTEGER -- expect: complete, sound, feasible

	burden -- expect: incomplete, sound, feasible|unknown
		do
			mass := mass + 1
		ensure
			mass > old mass
		end

	burden_if_bare -- expect: unsupported, sound, unknown
		require
			load = Void
		do
		ensure
			mass > old mass
		end

invariant
	load.is_strapped

end
