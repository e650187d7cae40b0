<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>UniLR</name>
  <description>What UniLR writes besides the types of DKPro Core. Later versions only add types and features.</description>
  <version>5</version>
  <imports>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.Constituency_customized"/>
    <!-- With these, the engine finds all its types even in a jar that merges libraries. -->
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
    <import name="desc.type.POS_customized"/>
    <import name="desc.type.NamedEntity"/>
    <import name="desc.type.coref"/>
    <import name="desc.type.PennTree"/>
    <import name="desc.type.Dependency"/>
    <import name="desc.type.Semantics"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.unilr.type.ParseOutcome</name>
      <description>What came of one sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>status</name>
          <description>parsed, no-parse, fragments or limit.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parses</name>
          <description>The exact number of parses, in decimal.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>message</name>
          <description>Why there is no parse, in one line.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>grammar</name>
          <description>The location of the grammar.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>micros</name>
          <description>The time in the parser, if recordTime is set.</description>
          <rangeTypeName>uima.cas.Long</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>readings</name>
          <description>The best readings, best first.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.RankedReading</elementType>
        </featureDescription>
        <featureDescription>
          <name>annotations</name>
          <description>All else that was written for the sentence. A second run with the grammar replaces it.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>uima.tcas.Annotation</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.RankedReading</name>
      <description>One reading of a sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>rank</name>
          <description>1 for the best reading.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pennTree</name>
          <description>The tree in Penn brackets.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>semantics</name>
          <description>The meaning, if the grammar gives one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>The natural logarithm of the probability, or 0 if the grammar has none.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>slots</name>
          <description>The named parts of the meaning.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Slot</elementType>
        </featureDescription>
        <featureDescription>
          <name>term</name>
          <description>The meaning as data, with writeTerms.</description>
          <rangeTypeName>org.unilr.type.MeaningTerm</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>intents</name>
          <description>What the sentence asks for, if the grammar declares intents.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Intent</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>corrections</name>
          <description>The words that were taken for others, if the parser is tolerant.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Correction</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>facts</name>
          <description>Its facts, with writeFacts.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Fact</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>incomplete</name>
          <description>The intents that lack something, and must not be acted on. Not set if there are none.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.IncompleteIntent</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>mentions</name>
          <description>Its mentions, if they are asked for.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Mention</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>events</name>
          <description>Its events, if there are examples.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Event</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.SemanticForm</name>
      <description>The meaning of a sentence in its best reading.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The reduced logical form, in the notation of the grammar.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>constituent</name>
          <description>The phrase that has this meaning, if constituents are written.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>term</name>
          <description>The meaning as data, with writeTerms.</description>
          <rangeTypeName>org.unilr.type.MeaningTerm</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.PhraseFeatures</name>
      <description>The features of a constituent, with all that the whole parse has bound.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>constituent</name>
          <description>The phrase.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>Its category and features, in the notation of the grammar.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rule</name>
          <description>The file and line of the rule that built it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Gap</name>
      <description>An empty phrase. It covers no text.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>label</name>
          <description>The label of the phrase.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The smallest constituent around it.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>filler</name>
          <description>The constituent or token that moved from here, if there is one.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Slot</name>
      <description>The words behind a part of a meaning that the grammar names. Those of the best reading are indexed.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>The name of the slot.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>The value as text, with dates, times and durations in ISO 8601. It is not set for what does not exist.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>text, number, quantity, date, time, datetime or duration.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unit</name>
          <description>The unit of a quantity, unless it is in plain degrees.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Retagging</name>
      <description>A token whose tag and lemma the parser has replaced, with what it had before. A second run starts from that.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The token.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>earlierTag</name>
          <description>Its POS before, if it had one.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>earlierLemma</name>
          <description>Its Lemma before, if it had one.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>tag</name>
          <description>The POS that the parser gave it.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>The Lemma that the parser gave it.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Intent</name>
      <description>Something that a sentence asks for. It spans the sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>What the grammar calls it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>negated</name>
          <description>Whether the sentence asks for it not to be so.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>slots</name>
          <description>Its own slots. An implied one covers no text.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Slot</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.IncompleteIntent</name>
      <description>Something that a sentence asks for without saying enough. It is no Intent, so that nothing acts on it.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>What the grammar calls it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>negated</name>
          <description>Whether the sentence asks for it not to be so.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>slots</name>
          <description>Its own slots. An implied one covers no text.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Slot</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>missing</name>
          <description>The topics that it lacks.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Correction</name>
      <description>A token that was taken for another word.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>to</name>
          <description>That word.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.MeaningTerm</name>
      <description>A part of a meaning. It spans its functor's words, and is empty at the start of the sentence if there are none.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>functor</name>
          <description>Not set for a variable.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>variable</name>
          <description>The name, if this is a variable.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>arguments</name>
          <description>A conjunction has all its members here.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.MeaningTerm</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>What the term stands for, as for a Slot. Not set if it is of no known kind.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>The kind of the value.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unit</name>
          <description>The unit of a quantity.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.ReferenceTime</name>
      <description>An input: the time from which dates such as "tomorrow" count in this document.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>In ISO 8601, such as 2027-03-10T09:00:00.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Fact</name>
      <description>Who did what, and whether it holds. It spans the word of its predicate.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>predicate</name>
          <description>The lemma, with a verb's particle: take_over.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>holds</name>
          <description>yes, no or open.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>under</name>
          <description>What stands above it, outermost first: not, a modal, if, ask, order, or the lemma of a verb.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>roles</name>
          <description>Its roles.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Role</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>verb, noun or description.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>The probability that every role is right, with its extent.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>force</name>
          <description>For a rule: required, forbidden, permitted or waived.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>Who says so, if that is not the writer.</description>
          <rangeTypeName>org.unilr.type.Referent</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Role</name>
      <description>A phrase in a role of a fact.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>Such as agent, theme, recipient, content, or a preposition.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>The probability of its link to the predicate, among the sentence's parses.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>Its value as text, if it has one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>The kind of the value, as for a slot.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unit</name>
          <description>The unit of a quantity.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>referent</name>
          <description>What a pronoun stands for, if that is known.</description>
          <rangeTypeName>org.unilr.type.Referent</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>fact</name>
          <description>The fact that its clause gives.</description>
          <rangeTypeName>org.unilr.type.Fact</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>mentions</name>
          <description>Its mention, or the members of its list, if mentions are asked for.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.Mention</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Referent</name>
      <description>The phrase that a pronoun stands for.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>text</name>
          <description>Its words.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>sentence</name>
          <description>Its sentence, counted from the pronoun's: -1 is the one before.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>beginInSentence</name>
          <description>Its begin, counted from that of its sentence.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>endInSentence</name>
          <description>Its end, counted in the same way.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Mention</name>
      <description>A noun phrase, a member of a list, a name or a pronoun.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>head</name>
          <description>Its main word.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>status</name>
          <description>Whether there is such a thing: present, absent, possible or hypothetical.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>cue</name>
          <description>The word that makes it anything but present.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>name</name>
          <description>The name in it.</description>
          <rangeTypeName>uima.tcas.Annotation</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>mentionType</name>
          <description>person, organization or location; the kind of its value; or the name of a vocabulary.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>Its value, as for a slot.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>The kind of its value.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unit</name>
          <description>The unit of a quantity.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>referent</name>
          <description>What it stands for.</description>
          <rangeTypeName>org.unilr.type.Referent</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.Event</name>
      <description>A match of an example. It covers its predicate, or its mention if the example is one place alone.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>As the file of examples has it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>holds</name>
          <description>yes, no or open.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>places</name>
          <description>Those that are filled.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.unilr.type.EventPlace</elementType>
          <multipleReferencesAllowed>true</multipleReferencesAllowed>
        </featureDescription>
        <featureDescription>
          <name>under</name>
          <description>The operators over its fact, outermost first.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>force</name>
          <description>Of a rule: required, forbidden, permitted or waived.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>Who says so, if that is not the writer.</description>
          <rangeTypeName>org.unilr.type.Referent</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>That of its fact, or NaN if it has none.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.unilr.type.EventPlace</name>
      <description>What fills a place of an example.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>That of the place.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>cell</name>
          <description>What a table shows: its value, or else its name or its referent's, or else its words.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>mention</name>
          <description>Its mention, if mentions are written and it is no clause.</description>
          <rangeTypeName>org.unilr.type.Mention</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
