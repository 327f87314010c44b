-- MML values and tuples are compared by content, and references by identity.

note
	model: n

deferred class NODE

feature

	n: INTEGER -- expect: complete, sound, feasible

end

note
	model: items, pair, node

deferred class A

feature

	items: MML_SET [INTEGER] -- expect: complete, sound, feasible

	pair: attached TUPLE [a, b: INTEGER] -- expect: complete, sound, feasible

	node: attached NODE -- expect: complete, sound, feasible

	by_content -- expect: complete, sound, feasible
		deferred
		ensure
			items.is_empty
		end

	by_fields -- expect: complete, sound, not infeasible
		deferred
		ensure
			pair.a = 1
			pair.b = 2
		end

	by_identity (other: attached NODE) -- expect: complete, sound, feasible
		deferred
		ensure
			node = other
		end

	by_model (other: attached NODE) -- expect: incomplete, sound, not infeasible
		note
			modify: node
		deferred
		ensure
			node.n = other.n
		end

end
