-- An argument keeps its state, though only the invariant looks into it, through an attribute outside the model.
note model: size
class VIEW create make feature
	size: INTEGER -- expect: complete, sound, feasible
feature {NONE}
	make (list: LIST [INTEGER]) require list /= Void do ensure target = list end -- expect: complete, unsound, feasible|unknown
	target: LIST [INTEGER] -- expect: absent
invariant
	target /= Void and then size = target.count
end
