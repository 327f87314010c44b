-- A project's library target is audited, its file rules apply, and it settles void safety.
-- arguments: app.ecf
-- diagnostic: gone
-- diagnostic: `dotnet` is not read

deferred class A

feature

	unmarked (b: BOX): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = b.n
		end

	never (b: BOX): INTEGER -- expect: vacuous, sound, feasible
		require
			b = Void
		deferred
		ensure
			Result = 0
		end

	-- expect BOX.n: absent

	-- expect DRAFT.n: absent

	-- expect EXTRA.n: absent

end
