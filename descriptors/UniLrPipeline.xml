<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>false</primitive>
    <delegateAnalysisEngineSpecifiers>
        <delegateAnalysisEngine key="segmenter">
            <analysisEngineDescription>
                <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
                <primitive>true</primitive>
                <annotatorImplementationName>org.dkpro.core.opennlp.OpenNlpSegmenter</annotatorImplementationName>
                <analysisEngineMetaData>
                    <name>OpenNLP Segmenter</name>
                    <description>Tokenizer and sentence splitter using OpenNLP.</description>
                    <version>2.5.0</version>
                    <vendor>DKPro Core Project</vendor>
                    <copyright>Copyright 2007-2024
            Ubiquitous Knowledge Processing (UKP) Lab
            Technische Universität Darmstadt</copyright>
                    <configurationParameters>
                        <configurationParameter>
                            <name>language</name>
                            <description>Use this language instead of the document language to resolve the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelVariant</name>
                            <description>Override the default variant used to locate the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>segmentationModelLocation</name>
                            <description>Load the segmentation model from this location instead of locating the model automatically.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>tokenizationModelLocation</name>
                            <description>Load the tokenization model from this location instead of locating the model automatically.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>zoneTypes</name>
                            <description>A list of type names used for zoning.</description>
                            <type>String</type>
                            <multiValued>true</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>strictZoning</name>
                            <description>Strict zoning causes the segmentation to be applied only within the boundaries of a zone
annotation. This works only if a single zone type is specified (the zone annotations should
NOT overlap) or if no zone type is specified - in which case the whole document is taken as a
zone. If strict zoning is turned off, multiple zone types can be specified. A list of all
zone boundaries (start and end) is created and segmentation happens between them.</description>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeToken</name>
                            <description>Create Token annotations.</description>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeForm</name>
                            <description>Create TokenForm annotations.</description>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeSentence</name>
                            <description>Create Sentence annotations.</description>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                    </configurationParameters>
                    <configurationParameterSettings>
                        <nameValuePair>
                            <name>zoneTypes</name>
                            <value>
                                <array>
                                    <string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div</string>
                                </array>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>strictZoning</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeToken</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeForm</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeSentence</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>language</name>
                            <value>
                                <string>en</string>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>segmentationModelLocation</name>
                            <value>
                                <string>classpath:/opennlp-en-ud-ewt-sentence-1.3-2.5.4.bin</string>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>tokenizationModelLocation</name>
                            <value>
                                <string>classpath:/opennlp-en-ud-ewt-tokens-1.3-2.5.4.bin</string>
                            </value>
                        </nameValuePair>
                    </configurationParameterSettings>
                    <typeSystemDescription>
                        <imports>
                            <import name="org.unilr.type.UniLR"/>
                            <import name="desc.type.metadata"/>
                            <import name="desc.type.metadata_customized"/>
                            <import name="desc.type.POS_customized"/>
                            <import name="desc.type.NamedEntity"/>
                            <import name="desc.type.PennTree"/>
                            <import name="desc.type.Dependency"/>
                            <import name="desc.type.Semantics"/>
                        </imports>
                    </typeSystemDescription>
                    <capabilities>
                        <capability>
                            <inputs/>
                            <outputs>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                            </outputs>
                            <languagesSupported/>
                        </capability>
                    </capabilities>
                    <operationalProperties>
                        <modifiesCas>true</modifiesCas>
                        <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
                        <outputsNewCASes>false</outputsNewCASes>
                    </operationalProperties>
                </analysisEngineMetaData>
            </analysisEngineDescription>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="tagger">
            <analysisEngineDescription>
                <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
                <primitive>true</primitive>
                <annotatorImplementationName>org.dkpro.core.opennlp.OpenNlpPosTagger</annotatorImplementationName>
                <analysisEngineMetaData>
                    <name>OpenNLP POS-Tagger</name>
                    <description>Part-of-Speech annotator using OpenNLP.</description>
                    <version>2.5.0</version>
                    <vendor>DKPro Core Project</vendor>
                    <copyright>Copyright 2007-2024
            Ubiquitous Knowledge Processing (UKP) Lab
            Technische Universität Darmstadt</copyright>
                    <configurationParameters>
                        <configurationParameter>
                            <name>language</name>
                            <description>Use this language instead of the document language to resolve the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelVariant</name>
                            <description>Override the default variant used to locate the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelArtifactUri</name>
                            <description>URI of the model artifact. This can be used to override the default model resolving 
mechanism and directly address a particular model.
&lt;p&gt;The URI format is mvn:${groupId:${artifactId}:${version}}. Remember to set
the variant parameter to match the artifact. If the artifact contains the model in
a non-default location, you  also have to specify the model location parameter, e.g.
classpath:/model/path/in/artifact/model.bin.&lt;/p&gt;</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelLocation</name>
                            <description>Load the model from this location instead of locating the model automatically.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelEncoding</name>
                            <description>The character encoding used by the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>mappingEnabled</name>
                            <description>Enable/disable type mapping.</description>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>POSMappingLocation</name>
                            <description>Load the part-of-speech tag to UIMA type mapping from this location instead of locating
the mapping automatically.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>printTagSet</name>
                            <description>Log the tag set(s) when a model is loaded.</description>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                    </configurationParameters>
                    <configurationParameterSettings>
                        <nameValuePair>
                            <name>mappingEnabled</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>printTagSet</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>language</name>
                            <value>
                                <string>en</string>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>modelLocation</name>
                            <value>
                                <string>classpath:/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin</string>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>POSMappingLocation</name>
                            <value>
                                <string>classpath:/org/dkpro/core/api/lexmorph/tagset/en-ud-pos.map</string>
                            </value>
                        </nameValuePair>
                    </configurationParameterSettings>
                    <typeSystemDescription>
                        <imports>
                            <import name="org.unilr.type.UniLR"/>
                            <import name="desc.type.metadata"/>
                            <import name="desc.type.metadata_customized"/>
                            <import name="desc.type.POS_customized"/>
                            <import name="desc.type.NamedEntity"/>
                            <import name="desc.type.PennTree"/>
                            <import name="desc.type.Dependency"/>
                            <import name="desc.type.Semantics"/>
                        </imports>
                    </typeSystemDescription>
                    <capabilities>
                        <capability>
                            <inputs>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                            </inputs>
                            <outputs>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                            </outputs>
                            <languagesSupported/>
                        </capability>
                    </capabilities>
                    <operationalProperties>
                        <modifiesCas>true</modifiesCas>
                        <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
                        <outputsNewCASes>false</outputsNewCASes>
                    </operationalProperties>
                </analysisEngineMetaData>
            </analysisEngineDescription>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="lemmatizer">
            <analysisEngineDescription>
                <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
                <primitive>true</primitive>
                <annotatorImplementationName>org.dkpro.core.opennlp.OpenNlpLemmatizer</annotatorImplementationName>
                <analysisEngineMetaData>
                    <name>OpenNLP Lemmatizer</name>
                    <description>Lemmatizer using OpenNLP.</description>
                    <version>2.5.0</version>
                    <vendor>DKPro Core Project</vendor>
                    <copyright>Copyright 2007-2024
            Ubiquitous Knowledge Processing (UKP) Lab
            Technische Universität Darmstadt</copyright>
                    <configurationParameters>
                        <configurationParameter>
                            <name>language</name>
                            <description>Use this language instead of the document language to resolve the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelVariant</name>
                            <description>Override the default variant used to locate the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelArtifactUri</name>
                            <description>URI of the model artifact. This can be used to override the default model resolving 
mechanism and directly address a particular model.
&lt;p&gt;The URI format is mvn:${groupId:${artifactId}:${version}}. Remember to set
the variant parameter to match the artifact. If the artifact contains the model in
a non-default location, you  also have to specify the model location parameter, e.g.
classpath:/model/path/in/artifact/model.bin.&lt;/p&gt;</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelLocation</name>
                            <description>Load the model from this location instead of locating the model automatically.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>modelEncoding</name>
                            <description>The character encoding used by the model.</description>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                    </configurationParameters>
                    <configurationParameterSettings>
                        <nameValuePair>
                            <name>language</name>
                            <value>
                                <string>en</string>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>modelLocation</name>
                            <value>
                                <string>classpath:/opennlp-en-ud-ewt-lemmas-1.3-2.5.4.bin</string>
                            </value>
                        </nameValuePair>
                    </configurationParameterSettings>
                    <typeSystemDescription>
                        <imports>
                            <import name="org.unilr.type.UniLR"/>
                            <import name="desc.type.metadata"/>
                            <import name="desc.type.metadata_customized"/>
                            <import name="desc.type.POS_customized"/>
                            <import name="desc.type.NamedEntity"/>
                            <import name="desc.type.PennTree"/>
                            <import name="desc.type.Dependency"/>
                            <import name="desc.type.Semantics"/>
                        </imports>
                    </typeSystemDescription>
                    <capabilities>
                        <capability>
                            <inputs>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                            </inputs>
                            <outputs>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
                            </outputs>
                            <languagesSupported/>
                        </capability>
                    </capabilities>
                    <operationalProperties>
                        <modifiesCas>true</modifiesCas>
                        <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
                        <outputsNewCASes>false</outputsNewCASes>
                    </operationalProperties>
                </analysisEngineMetaData>
            </analysisEngineDescription>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="parser">
            <analysisEngineDescription>
                <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
                <primitive>true</primitive>
                <annotatorImplementationName>org.unilr.uima.UniLrParser</annotatorImplementationName>
                <analysisEngineMetaData>
                    <name>UniLR Parser</name>
                    <description>An exact LR parser for unification grammars.</description>
                    <version>1</version>
                    <vendor>UniLR</vendor>
                    <configurationParameters>
                        <configurationParameter>
                            <name>modelLocation</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>language</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>readPOS</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writePOS</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeConstituent</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writePennTree</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeDependency</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writePredications</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeFeatures</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeTraces</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>writeTagset</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>printTagSet</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>recordTime</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>POSMappingLocation</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>ConstituentMappingLocation</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>DependencyMappingLocation</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>rankingModelLocation</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>false</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>fragments</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>strategy</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>stopAtFirstReading</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>fallback</name>
                            <description/>
                            <type>Boolean</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>maxReadings</name>
                            <description/>
                            <type>Integer</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>maxSentenceLength</name>
                            <description/>
                            <type>Integer</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>maxTime</name>
                            <description/>
                            <type>Integer</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>maxForestSize</name>
                            <description/>
                            <type>Integer</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>maxTermDepth</name>
                            <description/>
                            <type>Integer</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>numThreads</name>
                            <description/>
                            <type>Integer</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                        <configurationParameter>
                            <name>table</name>
                            <description/>
                            <type>String</type>
                            <multiValued>false</multiValued>
                            <mandatory>true</mandatory>
                        </configurationParameter>
                    </configurationParameters>
                    <configurationParameterSettings>
                        <nameValuePair>
                            <name>modelLocation</name>
                            <value>
                                <string>english</string>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>readPOS</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writePOS</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeConstituent</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writePennTree</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeDependency</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writePredications</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeFeatures</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeTraces</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>writeTagset</name>
                            <value>
                                <boolean>true</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>printTagSet</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>recordTime</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>fragments</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>strategy</name>
                            <value>
                                <string>glr</string>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>stopAtFirstReading</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>fallback</name>
                            <value>
                                <boolean>false</boolean>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>maxReadings</name>
                            <value>
                                <integer>1</integer>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>maxSentenceLength</name>
                            <value>
                                <integer>1000</integer>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>maxTime</name>
                            <value>
                                <integer>20000</integer>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>maxForestSize</name>
                            <value>
                                <integer>4000000</integer>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>maxTermDepth</name>
                            <value>
                                <integer>1000</integer>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>numThreads</name>
                            <value>
                                <integer>1</integer>
                            </value>
                        </nameValuePair>
                        <nameValuePair>
                            <name>table</name>
                            <value>
                                <string>lalr</string>
                            </value>
                        </nameValuePair>
                    </configurationParameterSettings>
                    <typeSystemDescription>
                        <imports>
                            <import name="org.unilr.type.UniLR"/>
                            <import name="desc.type.metadata"/>
                            <import name="desc.type.metadata_customized"/>
                            <import name="desc.type.POS_customized"/>
                            <import name="desc.type.NamedEntity"/>
                            <import name="desc.type.PennTree"/>
                            <import name="desc.type.Dependency"/>
                            <import name="desc.type.Semantics"/>
                        </imports>
                    </typeSystemDescription>
                    <capabilities>
                        <capability>
                            <inputs>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                            </inputs>
                            <outputs>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree</type>
                                <type>org.unilr.type.ParseOutcome</type>
                                <type>org.unilr.type.RankedReading</type>
                                <type>org.unilr.type.SemanticForm</type>
                                <type>org.unilr.type.PhraseFeatures</type>
                                <type>org.unilr.type.Gap</type>
                                <type>org.unilr.type.Slot</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</type>
                                <type>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg</type>
                            </outputs>
                            <languagesSupported/>
                        </capability>
                    </capabilities>
                    <operationalProperties>
                        <modifiesCas>true</modifiesCas>
                        <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
                        <outputsNewCASes>false</outputsNewCASes>
                    </operationalProperties>
                </analysisEngineMetaData>
            </analysisEngineDescription>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>UniLR Pipeline</name>
        <description>English text through the OpenNLP segmenter, tagger and lemmatizer, and UniLR.</description>
        <configurationParameters>
            <configurationParameter>
                <name>modelLocation</name>
                <description/>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>parser/modelLocation</parameter>
                </overrides>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings/>
        <flowConstraints>
            <fixedFlow>
                <node>segmenter</node>
                <node>tagger</node>
                <node>lemmatizer</node>
                <node>parser</node>
            </fixedFlow>
        </flowConstraints>
        <capabilities/>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
