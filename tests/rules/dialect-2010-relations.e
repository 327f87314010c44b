-- A relation over generic items may be infinite.
-- arguments: --dialect 2010

deferred class A [G]

feature

	reflexive (r: MML_RELATION [G, G]; x: G): INTEGER -- expect: complete, sound, feasible
		require
			r.reflexive
		deferred
		ensure
			(r.has (x, x)) implies Result = 0
		end

	complement (r: MML_RELATION [G, G]; x: G): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(r.has (x, x) /= r.complement.has (x, x)) implies Result = 0
		end

	arbitrary (r: MML_RELATION [G, G]; x: G): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(r.has (x, x)) implies Result = 0
		end

end
