-- Without a model note, a function of an MML type may change, whatever a modify clause lists.

deferred class GUESSED

feature

	n: INTEGER -- expect: complete, sound, feasible

	items: MML_SET [INTEGER] -- expect: complete, sound, feasible
		deferred
		end

	put -- expect: complete, sound, feasible; warns withdrawn
		note
			modify: n
		deferred
		ensure
			n = 0
			items = old items & 1
		end

end

note
	model: n, items

deferred class NOTED

feature

	n: INTEGER -- expect: complete, sound, feasible

	items: MML_SET [INTEGER] -- expect: complete, sound, feasible
		deferred
		end

	put -- expect: complete, sound, infeasible
		note
			modify: n
		deferred
		ensure
			n = 0
			items = old items & 1
		end

-- diagnostic: reference
end
