-- What is taken to be the same in every state gives no proof about an object that changes.
-- diagnostic: on an object that changes is not supported
-- diagnostic: is not supported as a key
-- diagnostic: changes state, and a call of it
-- diagnostic: is outside the model and may be an object in it

class BOX

feature

	v: INTEGER -- expect: complete, sound, feasible

end

deferred class METER

feature

	read (b: BOX): INTEGER -- expect: incomplete, sound, feasible
		deferred
		end

end

note
	model: n, box

deferred class A [G]

feature

	n: INTEGER -- expect: complete, sound, feasible

	box: attached BOX -- expect: complete, sound, feasible

	chosen: attached BOX -- expect: incomplete, sound, feasible
		deferred
		end

	weight (b: attached BOX): INTEGER -- expect: incomplete, sound, feasible
		note
			status: static
		deferred
		end

	next: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			n = old n + 1
			Result = n
		end

	unchanged (f: attached FUNCTION [BOX, INTEGER]; b: attached BOX) -- expect: vacuous, sound, infeasible
		deferred
		ensure
			n = 0
			f.item ([b]) = old f.item ([b]) + 1
		end

	by_agent (f: attached FUNCTION [BOX, INTEGER]; b: attached BOX) -- expect: not vacuous, not unsound, not infeasible
		deferred
		ensure
			b.v = old b.v + 1
			f.item ([b]) = old f.item ([b]) + 1
		end

	by_static (b: attached BOX) -- expect: not vacuous, not unsound, not infeasible
		deferred
		ensure
			b.v = old b.v + 1
			weight (b) = old weight (b) + 1
		end

	by_helper (m: attached METER; b: attached BOX) -- expect: not vacuous, not unsound, not infeasible
		deferred
		ensure
			b.v = old b.v + 1
			m.read (b) = old m.read (b) + 1
		end

	as_item (a, b: attached G; k: attached BOX) -- expect: not vacuous, not unsound, not infeasible
		require
			a = k
			a ~ b
			a /= b
		deferred
		ensure
			k.v = old k.v + 1
			a /~ b
		end

	as_key (t: attached HASH_TABLE [INTEGER, TAG]; k: attached TAG) -- expect: not vacuous, not unsound, not infeasible
		require
			t.has (k)
		deferred
		ensure
			k.v = old k.v + 1
			not t.has (k)
			t ~ old t.twin
		end

	hidden_name -- expect: not vacuous, not unsound, not infeasible
		require
			chosen = box
		deferred
		ensure
			(old chosen).v = old box.v + 1
			n = 0
		end

	called_twice: INTEGER -- expect: not vacuous, not unsound, not infeasible
		deferred
		ensure
			next /= next
		end

end

class TAG

inherit
	HASHABLE

feature

	v: INTEGER -- expect: complete, sound, feasible

	hash_code: INTEGER -- expect: incomplete, sound, feasible
		do
			Result := 1
		end

end
