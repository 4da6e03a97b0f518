% What each construction costs. The parse with the least sum wins.
:- encoding(utf8).

%!  weight(?Name, ?Cost) is nondet.

% Texts
weight(colon, 6).
weight(dash, 10).
weight(comma_splice, 34).
weight(reporting_clause, 12).
weight(aside, 6).
weight(dashed_aside, 12).
weight(quoted_name, 4).
weight(quoted_sentence, 4).

% Main clauses and headings
weight(command, 4).
weight(question, 4).
weight(question_without_mark, 40).
weight(wh_question_without_mark, 14).
weight(subjectless, 16).
weight(telegraphic_passive, 17).
weight(telegraphic_adjective, 22).
weight(gapping, 70).
weight(heading, 14).
weight(gerund_heading, 0).
weight(participle_heading, 20).
weight(minor_heading, 20).
weight(opener_before_heading, 26).
weight(initial_conjunction, 4).
weight(inversion, 26).
weight(disagreement, 36).
weight(clausal_subject, 24).
weight(comma_after_subject, 26).

% Openers
weight(opener, 4).
weight(second_opener, 2).
weight(opener_without_comma, 6).
weight(clause_without_comma, 14).
weight(participle_opener, 16).
weight(embedded_opener, 6).
weight(inserted_phrase, 14).
weight(time_phrase, 14).

% Subordinate clauses
weight(omitted_that, 6).
weight(embedded_subject_gap, 18).
weight(inverted_conditional, 8).
weight(reduced_adverbial, 4).
weight(verbless_adverbial, 14).
weight(adverbial_clause, 4).
weight(purpose, 8).
weight(relative, 4).
weight(adverbial_relative, 4).
weight(contact_relative, 6).
weight(noun_contact_relative, 18).
weight(bare_contact_relative, 26).
weight(infinitive_relative, 12).
weight(sentence_relative, 12).
weight(free_relative, 10).
weight(participle_adjunct, 14).
weight(bare_participle_adjunct, 26).

% Verbs and their slots
weight(omitted_object, 18).
weight(omitted_complement, 1).
weight(omitted_freely, 0).
weight(later_frame, 1).
weight(indirect_passive, 8).
weight(bare_indirect_object, 4).
weight(late_object, 22).
weight(late_optional_object, 4).
weight(late_predicate, 14).
weight(object_after_colon, 26).
weight(goal, 2).
weight(locative, 5).
weight(nominal_predicate, 2).
weight(gerund_predicate, 14).
weight(participle_predicate, 16).
weight(bare_infinitive, 4).
weight(comma_before_complement, 16).
weight(type_clash, 16).
weight(unknown_type, 6).
weight(progressive, 2).
weight(verb_ellipsis, 30).
weight(shared_object, 8).
weight(stranded_adjunct, 10).

% Adverbs
weight(preverbal_adverb, 1).
weight(postverbal_adverb, 3).
weight(postverbal_negation, 3).
weight(postverbal_focus, 5).
weight(floating_quantifier, 10).
weight(degree_adverb, 2).
weight(sentence_adverb_as_degree, 9).
weight(emphatic_reflexive, 10).
weight(comma_before_adjunct, 8).
weight(closing_comma, 2).
weight(verb_aside, 10).

% Prepositional phrases
weight(verb_pp, 6).
weight(noun_pp, 6).
weight(noun_of, 1).
weight(verb_of, 28).
weight(disliked_attachment, 11).
weight(noun_complement, 2).
weight(far_attachment, 3).
weight(qualified_preposition, 6).
weight(clause_after_preposition, 8).
weight(adverb_after_preposition, 12).
weight(stacked_prepositions, 26).
weight(gerund_object, 10).
weight(gerund_after_preposition, -6).

% Noun phrases
weight(missing_article, 8).
weight(number_clash, 24).
weight(number_alone, 8).
weight(determiner_alone, 8).
weight(adjective_alone, 24).
weight(qualified_determiner, 8).
weight(focused_noun, 4).
weight(gerund, 10).
weight(proform, 6).
weight(adjective_before_name, 8).
weight(number_after_adjective, 2).
weight(noun_before_adjective, 20).
weight(comma_between_adjectives, 4).
weight(participle_adjective, 6).
weight(intransitive_participle, 20).
weight(present_participle_adjective, 12).
weight(noun_before_participle, 22).

% Noun compounds
weight(compound, 5).
weight(right_branching, 1).
weight(plural_modifier, 14).
weight(named_modifier, 10).
weight(gerund_head, 6).
weight(gerund_noun, 16).
weight(verb_modifier, 22).
weight(number_modifier, 16).
weight(mentioned_word, 24).
weight(name_after_name, 4).
weight(name_after_label, 3).
weight(name_after_noun, 8).
weight(numbered_noun, 6).
weight(coordinated_modifiers, 8).
weight(coordinated_modifiers_singular, 16).
weight(label, -4).
weight(verb_label, -2).

% After a noun
weight(noun_clause, 6).
weight(noun_purpose, 16).
weight(reduced_passive, 11).
weight(reduced_active, 14).
weight(reduced_adjective, 10).
weight(bare_postposed_adjective, 26).
weight(comma_before_participle, 5).
weight(apposition, 26).
weight(name_apposition, 20).
weight(appositive, 4).
weight(postnominal_adverb, 6).
weight(postnominal_focus, 14).

% Adjectives
weight(adjective_infinitive, 8).
weight(adjective_clause, 10).

% Coordination
weight(coordination, 4).
weight(unlike_determiners, 7).
weight(unlike_conjuncts, 16).
weight(unlike_types, 3).
weight(same_head, -3).
weight(shared_article, -2).
weight(coordinated_predicates, 5).
weight(coordinated_clauses, 6).
weight(unlike_clauses, 14).
weight(coordinated_headings, 24).
weight(gapped_conjunct, -30).
weight(preconjunction, -4).

% Fragments
weight(fragment, 40).
weight(word_fragment, 56).
weight(copied_word, 14).

% Words
weight(later_use, 1).
weight(open_class_nat, 3).
weight(closed_class_nat, 1).
weight(dearest_reading, 24).
weight(user_term, -10).
weight(dearest_user_term, 16).
weight(multiword, -8).
weight(guessed_class, 8).
weight(word_in_capitals, 20).

% Names and literals
weight(letter, 16).
weight(acronym, 4).
weight(name_with_words, 0).
weight(name_in_title, 12).
weight(words_as_name, 16).
weight(quoted_prose, 60).
weight(quoted_literal, -4).
