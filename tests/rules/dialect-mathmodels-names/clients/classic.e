-- Nothing here means Mathmodels, so `SET` is EiffelBase's.

deferred class CLASSIC

feature

	by_object (s: SET [STRING]): BOOLEAN -- expect: complete, sound, not infeasible
		deferred
		ensure
			Result = s.object_comparison
		end

end
