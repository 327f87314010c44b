frozen class FISH

inherit PET

feature

end
