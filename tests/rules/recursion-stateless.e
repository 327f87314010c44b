-- A static function, or one that reads nothing, is the same in every state.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	by_status -- expect: complete, sound, feasible
		require
			constant (n) > 0
		deferred
		ensure
			n = 0
		end

	by_reads -- expect: complete, sound, feasible
		require
			pure (n) > 0
		deferred
		ensure
			n = 0
		end

	by_neither -- expect: complete, unsound, feasible
		require
			other (n) > 0
		deferred
		ensure
			n = 0
		end

feature {NONE}

	constant (x: INTEGER): INTEGER
		note
			status: static
		deferred
		end

	pure (x: INTEGER): INTEGER
		require
			reads ([])
		deferred
		end

	other (x: INTEGER): INTEGER
		deferred
		end

end
