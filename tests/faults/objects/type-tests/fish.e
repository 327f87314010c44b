frozen class FISH
inherit PET
feature
invariant
	age <= 5
end
